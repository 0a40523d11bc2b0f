id: require-yield-star
valid:
  - |
    import { Effect } from "effect"
    export const total = Effect.gen(function* () {
      const price = yield* Effect.succeed(20)
      return price
    })
invalid:
  - |
    import { Effect } from "effect"
    export const total = Effect.gen(function* () {
      const price = yield Effect.succeed(20)
      return price
    })
marked:
  - |
    import { Effect } from "effect"
    export const total = Effect.fn("total")(function* () {
      yield stock // flagged
      const sum = 1 + (yield price) // flagged
      yield // flagged
      yield /* the lot */ stock // flagged
      yield (2 * price) // flagged
      yield * stock
      yield*stock
      yield* /* the lot */ stock
      yield /* all */ * stock
      yield* // the lot
        stock
      function* numbers() { yield 1 }
      const source = { *[Symbol.iterator]() { yield 1 } }
      yield* Stream.runDrain(Stream.fromAsyncIterable((async function* () { yield 1 })(), toError))
    })
  - |
    // src/orders.test.ts, misparsed
    import { Effect } from "effect"
    export const rows = Effect.gen(function* () {
      const typed = yield* sql<{ id: string }>`SELECT id FROM orders`
      yield sql<Row>`SELECT 1` // flagged
    })
  - |
    import { Effect as E } from "effect"
    export function* checkout() {
      yield stock // flagged
    }
    const refund = function* (id: string) {
      yield reverse(id) // flagged
    }
    function* numbers() {
      yield 1
    }
    function* letters() {
      yield "a"
    }
    let swapped = function* () {
      yield 1
    }
    export const programs = [() => E.gen(checkout), E.fn("refund")(refund, E.orDie), Stream.fromIterable(numbers()), E.gen(swapped)]
    export const run = (letters) => E.gen(letters)
    export function scoped() {
      function* numbers() {
        yield stock // flagged
      }
      function* rows() {
        yield 1
      }
      for (const rows of bodies) E.gen(rows)
      return E.gen(this, numbers)
    }
