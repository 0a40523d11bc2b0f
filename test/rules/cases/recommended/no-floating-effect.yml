id: no-floating-effect
valid:
  - |
    import { Effect } from "effect"
    export const ship = Effect.gen(function* () {
      yield* Effect.log("Shipped")
    })
invalid:
  - |
    import { Effect } from "effect"
    export const ship = Effect.gen(function* () {
      Effect.log("Shipped")
    })
