id: no-throw-in-effect
valid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
      if (left === 0) return yield* new OutOfStock({ sku })
      return left - 1
    })
invalid:
  - |
    import { Effect } from "effect"
    export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
      if (left === 0) throw new OutOfStock({ sku })
      return left - 1
    })
marked:
  - |
    import { Effect } from "effect"
    export const forms = [
      Effect.gen(function* () { throw failure }), // flagged
      Effect.gen(this, function* () { throw failure }), // flagged
      Effect.gen({ self: this }, function* () { throw failure }), // flagged
      Effect.gen(function* named() { throw failure }.bind(this)), // flagged
      Effect.gen((function* () { throw failure }) satisfies Body), // flagged
      Effect.gen(/* body */ function *() { throw failure }), // flagged
      Effect.fn(function* () { throw failure }), // flagged
      Effect.fn("name")(function* () { throw failure }, Effect.orDie), // flagged
      Effect.fn("name", { root: true })(function* <A>(a: A) { throw failure }), // flagged
      Effect.fnUntraced(function* () { throw failure }), // flagged
      Effect.fnUntracedEager(function* () { throw failure }), // flagged
      Effect?.gen(function* () { throw failure }), // flagged
      Effect
        // a comment in the chain
        .gen(function* () { throw failure }) // flagged
    ]
    export const steps = [
      stock.pipe(Effect.flatMap((left) => { throw failure })), // flagged
      stock.pipe(Effect.andThen(function (left) { if (left) { throw failure } })), // flagged
      Effect.tap(stock, asyncResult => { throw failure }), // flagged
      Effect.map(stock, ((left) => { throw failure })), // flagged
      Effect.map(stock, (all) => all.map(() => { throw failure })),
      Effect.andThen(stock, async () => { throw failure }),
      Effect.mapError(stock, () => { throw failure }),
      list.map(() => { throw failure })
    ]
    export const nested = Effect.gen(function* () {
      const check = () => { throw failure }
      function assert() { throw failure }
      function* numbers() { throw failure }
      class Till { open() { throw failure } }
      const shape = { get total() { throw failure } }
      yield* Effect.tryPromise(async () => { throw failure })
      yield* Effect.sync(() => { throw failure })
      for (const item of items) switch (item) { default: throw failure } // flagged
    })
    export const others = [Option.gen(function* () { throw failure }), Effect.gen(adapt(function* () { throw failure }))]
  - |
    import * as Fx from "effect"
    import { Effect as E } from "effect"
    import * as T from "effect/Effect"
    import { gen, fn as traced } from "effect/Effect"
    import { Effect } from "another-library"
    import { Effect as Shared } from "../lib/effect.js"
    export const names = [
      Fx.Effect.gen(function* () { throw failure }), // flagged
      E.gen(function* () { throw failure }), // flagged
      T.gen(function* () { throw failure }), // flagged
      gen(function* () { throw failure }), // flagged
      traced("name")(function* () { throw failure }), // flagged
      Shared.gen(function* () { throw failure }), // flagged
      Effect.gen(function* () { throw failure }),
      other.E.gen(function* () { throw failure }),
      (gen) => gen(function* () { throw failure }),
      ({ E }) => E.gen(function* () { throw failure })
    ]
  - |
    // src/orders.cjs
    const { Effect } = require("effect")
    const T = require("effect/Effect")
    exports.one = Effect.gen(function* () { throw failure }) // flagged
    exports.two = T.gen(function* () { throw failure }) // flagged
  - |
    // src/orders.ts, misparsed
    import { Effect } from "effect"
    export type * from "./types.js"
    export interface Box<in out A, out B> { value: A; abstract: B }
    export interface Dual {
      <A>(a: A): <B>(b: B) => Effect.Effect<A>
      <A, B>(a: A, b: B): Effect.Effect<A>
    }
    export type Lazy = import("./types.js").Page<string>
    export const after = Effect.gen(function* () {
      const options: { abstract: boolean } = { abstract: true }
      const rows = yield* sql<Row>`SELECT 1`
      throw failure // flagged
    })
    export function* plain() { throw failure }
  - |
    // src/orders.cjs
    const Fx = require("effect").Effect
    const gen = require("effect/Effect").gen
    exports.one = Fx.gen(function* () { throw problem }) // flagged
    exports.two = gen(function* () { throw problem }) // flagged
