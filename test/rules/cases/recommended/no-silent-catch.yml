id: no-silent-catch
valid:
  - |
    import { Effect } from "effect"
    export const shown = stock.pipe(
      Effect.tapError((error) => Effect.logWarning("Stock is unknown", error)),
      Effect.orElseSucceed(() => 0)
    )
invalid:
  - |
    import { Effect } from "effect"
    export const shown = stock.pipe(Effect.catchAll(() => Effect.succeed(0)))
