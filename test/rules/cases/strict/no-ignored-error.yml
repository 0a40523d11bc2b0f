id: no-ignored-error
valid:
  - |
    import { Effect } from "effect"
    export const a = notify.pipe(Effect.tapError(Effect.logWarning), Effect.ignore)
    export const b = notify.pipe(Effect.tapErrorCause(Effect.logError)).pipe(Effect.asVoid).pipe(Effect.ignore)
    export const c = Effect.ignore(Effect.tapError(notify, Effect.logWarning))
    export const d = stock.pipe(Effect.tapError(Effect.logWarning), Effect.orElseSucceed(() => 0))
    export const e = notify.pipe(Effect.ignoreLogged)
    export const f = notify.pipe(Effect.ignore({ log: "Warn" }))
    export const g = Effect.ignore(notify, { log: true })
    export const h = stock.pipe(Effect.orElseSucceed((error) => error.left))
invalid:
  - |
    import { Effect } from "effect"
    export const a = notify.pipe(Effect.ignore)
marked:
  - |
    import { Effect as E, pipe } from "effect"
    export const a = E.ignore(notify) // flagged
    export const b = pipe(notify, E.tap(E.log), E.ignore) // flagged
    export const c = notify.pipe(E.ignore({ log: false })) // flagged
    export const d = E.orElseSucceed(stock, () => 0) // flagged
    export const e = stock.pipe(E.orElseSucceed((_) => 0)) // flagged
    export const f = notify.pipe(E.ignoreCause) // flagged
  - |
    import { Effect } from "effect"
    export const logged = Effect.tapError(stock, report).pipe(Effect.ignore)
    export const unlogged = Effect.tap(stock, report).pipe(Effect.ignore) // flagged
