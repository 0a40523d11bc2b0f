id: no-gen-adapter
valid:
  - |
    import { Effect } from "effect"
    export const total = Effect.gen(function* () {
      return yield* Effect.succeed(20)
    })
invalid:
  - |
    import { Effect } from "effect"
    export const total = Effect.gen(function* (_) {
      return yield* _(Effect.succeed(20))
    })
