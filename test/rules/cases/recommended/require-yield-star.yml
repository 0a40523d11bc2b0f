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
