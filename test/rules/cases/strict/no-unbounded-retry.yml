id: no-unbounded-retry
valid:
  - |
    import { Effect, Schedule } from "effect"
    export const a = charge.pipe(Effect.retry({ schedule: Schedule.exponential(10), times: 5 }))
    export const b = charge.pipe(Effect.retry(Schedule.exponential(10).pipe(Schedule.intersect(Schedule.recurs(5)))))
    export const c = charge.pipe(Effect.retry(Schedule.spaced(10)), Effect.timeout("1 minute"))
    export const d = Effect.forkScoped(Effect.retry(listen, Schedule.spaced(10)))
    export const e = charge.pipe(Effect.retry({ schedule: Schedule.spaced(10), while: isOffline }))
    export const f = charge.pipe(Effect.retry(importedPolicy))
    export const g = Effect.gen(function* () {
      yield* charge.pipe(Effect.retry(Schedule.forever))
    }).pipe(Effect.timeout("1 minute"))
    export const h = poll.pipe(Effect.repeat(Schedule.spaced(10)))
invalid:
  - |
    import { Effect, Schedule } from "effect"
    export const a = charge.pipe(Effect.retry(Schedule.forever))
marked:
  - |
    import { Effect as E, Schedule as S } from "effect"
    import { HttpClient } from "@effect/platform"
    const schedule = S.exponential(10).pipe(S.jittered)
    export const a = E.retry(charge, schedule) // flagged
    export const b = charge.pipe(E.retry({ schedule })) // flagged
    export const c = charge.pipe(E.timeout(100), E.retry(S.spaced(10))) // flagged
    export const d = charge.pipe(E.retry(S.exponential(10).pipe(S.union(S.recurs(5))))) // flagged
    export const e = charge.pipe(E.eventually) // flagged
    export const f = client.pipe(HttpClient.retryTransient({ schedule: S.fixed(10) })) // flagged
