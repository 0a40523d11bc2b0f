id: no-unreachable-catch
valid:
  - |
    import { Effect } from "effect"
    export const a = Effect.tryPromise(load).pipe(Effect.ignore)
  - |
    import { Effect } from "effect"
    export const a = Effect.promise(load).pipe(Effect.catchAllDefect(report))
invalid:
  - |
    import { Effect } from "effect"
    export const a = Effect.promise(load).pipe(Effect.orElseSucceed(() => 0))
marked:
  - |
    // needs the model
    import { Effect, pipe } from "effect"

    export const a = Effect.retry(Effect.promise(load), { times: 2 }) // flagged
    export const b = pipe(Effect.sync(read), Effect.option) // flagged
    export const c = Effect.promise(load).pipe(Effect.withSpan("load"), Effect.map(String)).pipe(Effect.mapError(wrap)) // flagged
    export const d = Effect.promise(load).pipe(Effect.flatMap(check), Effect.mapError(wrap))
    export const e = Effect.promise(load).pipe(Effect.sandbox, Effect.ignore)
    export const f = other.pipe(Effect.race(Effect.promise(load)), Effect.ignore)
    export const g = other.pipe(Effect.catchAll(() => Effect.sync(read)), Effect.ignore)
