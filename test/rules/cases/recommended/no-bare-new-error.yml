id: no-bare-new-error
valid:
  - |
    import { Effect } from "effect"
    export const refuse = (sku: string) => Effect.fail(new OutOfStock({ sku }))
invalid:
  - |
    import { Effect } from "effect"
    export const refuse = (sku: string) => Effect.fail(new Error(`${sku} is out of stock`))
marked:
  - |
    import { Cause, Effect } from "effect"
    export const built = [
      new TypeError("no"), // flagged
      new AggregateError([]), // flagged
      new globalThis.Error("no"), // flagged
      Error("no"), // flagged
      new Error, // flagged
      new /* plain */ Error /* too */ ("no"), // flagged
      Effect.tryPromise({ try: charge, catch: () => new Error("no") }), // flagged
      Effect.die(describe(new Error("no"))), // flagged
      Effect.die((new Error("no") as Error)),
      Effect.die(cause ?? new Error("no")),
      Effect.dieSync(() => { return new RangeError("no") }),
      Cause.die(new Error("no")),
      pipe(new Error("no"), Effect.die),
      Effect.die(new TypeError("no", { cause: new Error("why") })),
      new Error().stack,
      new PaymentError({ cause }),
      new Errors.Error("no"),
      cause instanceof Error,
      (Error) => new Error("mine")
    ]
  - |
    import { Data } from "effect"
    import { RangeError } from "./errors.js"
    class TypeError extends Data.TaggedError("TypeError") {}
    export const own = [new TypeError(), new RangeError()]
    export const global = new globalThis.TypeError("no") // flagged
  - |
    // src/disk.adapter.ts
    import { Effect } from "effect"
    export const outside = new Error("no")
    export const inside = Effect.gen(function* () {
      yield* Effect.try(() => { throw new Error("no") })
      return yield* Effect.fail(new Error("no")) // flagged
    })
