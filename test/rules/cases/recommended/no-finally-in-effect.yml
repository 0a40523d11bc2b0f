id: no-finally-in-effect
valid:
  - |
    import { Effect } from "effect"
    export const pay = charge.pipe(Effect.ensuring(Effect.sync(unlock)))
invalid:
  - |
    import { Effect } from "effect"
    export const pay = Effect.gen(function* () {
      try {
        return yield* charge
      } finally {
        unlock()
      }
    })
