id: no-try-catch
valid:
  - |
    import { Effect } from "effect"
    export const reserved = reserve.pipe(Effect.catchTag("OutOfStock", () => Effect.succeed(0)))
invalid:
  - |
    import { Effect } from "effect"
    export const reserved = Effect.gen(function* () {
      try {
        return yield* reserve
      } catch {
        return 0
      }
    })
