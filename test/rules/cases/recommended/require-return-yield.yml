id: require-return-yield
valid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number | undefined) {
      if (left === undefined) {
        return yield* new OutOfStock({ sku })
      }
      return left
    })
invalid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number | undefined) {
      if (left === undefined) {
        yield* new OutOfStock({ sku })
      }
      return left
    })
marked:
  - |
    // Effect 3
    import { Effect, Either, Option } from "effect"
    export const a = Effect.gen(function* () {
      if (gone) yield* Option.none() // flagged
      if (late) yield* Either.left("late") // flagged
      yield* Option.fromNullable(name)
    })
  - |
    import { Data, Effect, Schema } from "effect"
    import { OutOfStock } from "./errors.js"
    import { Refused, SendReceipt } from "./billing.js"
    class Closed extends Data.TaggedError("Closed") {}
    class Lookup extends Schema.TaggedRequest<Lookup>()("Lookup", { failure: LookupError }) {}
    export const stops = Effect.gen(function* () {
      if (a) yield* Effect.die("bug") // flagged
      if (a) yield* Effect.interrupt; // flagged
      if (a) yield* Effect.failCause(cause) // flagged
      if (a) yield* (Effect.fail(failure) as Effect.Effect<never>) // flagged
      if (a) yield* /* stop */ new Billing.PaymentError({ cause }) // flagged
      if (a) yield* new Refused() // flagged
      else yield* stock
      switch (a) { case 1: yield* new Refused(); break } // flagged
      yield* new OutOfStock({ sku }) // flagged
      yield* new Closed() // flagged
      if (a) return yield* Effect.fail(failure)
      if (a) yield* new Lookup()
      yield* Effect.fail(failure).pipe(Effect.when(() => a))
      yield* Effect.ignore(Effect.fail(failure))
      const left = a ?? (yield* Effect.fail(failure))
      yield* Deferred.fail(done, failure)
      yield* Fiber.interrupt(fiber)
      yield* new SendReceipt()
    })
    export function* plain() { yield* Effect.fail(failure) }
  - |
    import * as Fx from "effect"
    export const reserve = Fx.Effect.gen(function* () {
      yield* Fx.Effect.fail("gone") // flagged
    })
