id: no-runpromise-in-effect
valid:
  - |
    import { Effect } from "effect"
    export const inStock = Effect.gen(function* () {
      return (yield* stock) > 0
    })
invalid:
  - |
    import { Effect } from "effect"
    export const inStock = Effect.gen(function* () {
      return Effect.runSync(stock) > 0
    })
