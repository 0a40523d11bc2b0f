id: no-catch-all
valid:
  - |
    import { Effect } from "effect"
    export const a = pay.pipe(Effect.catchTag("Declined", report), Effect.catchAllCause(report))
    export const b = promise.catch(report)
    export const c = (Effect) => Effect.catchAll(pay, report)
  - |
    import { Effect } from "effect"
    // Each of these has a finding from a recommended rule.
    export const a = pay.pipe(Effect.catchAll(() => Effect.succeed(0)))
    export const b = pay.pipe(Effect.catchAll((error) => (error._tag === "Declined" ? retry : Effect.fail(error))))
invalid:
  - |
    import { Effect } from "effect"
    export const a = pay.pipe(Effect.catchAll(report))
marked:
  - |
    import * as Fx from "effect/Effect"
    export const a = Fx.catchAll(pay, (error) => Fx.logError(error)) // flagged
    export const b = pay.pipe(Fx.catch((cause) => Fx.fail(new PaymentError({ cause })))) // flagged
    export const c = pay.pipe(Fx.tapError(Fx.logError), Fx.catchAll(() => Fx.void)) // flagged
  - |
    // src/main.ts
    import { Effect } from "effect"
    export const a = pay.pipe(Effect.catchAll(report))
  - |
    import { Deferred, Effect, Request } from "effect"
    export const a = load.pipe(Effect.catchAll((error) => Effect.forEach(batch, (one) => Request.fail(one, error))))
    export const b = Effect.catchAll(load, (error) => Deferred.fail(done, error))
    export const c = load.pipe(Effect.catchAll((error) => Deferred.fail(done, new LoadError()))) // flagged
  - |
    import { Effect } from "effect"
    export const a = Effect.try({ try: read, catch: () => new Error("unread") }).pipe(Effect.catchAll(report))
    export const b = Effect.catchAll(Effect.tryPromise({ try: send, catch: (e) => (e instanceof Error ? e : new Error("unsent")) }), report)
    export const c = Effect.try({ try: read, catch: () => new Error("unread") }).pipe(Effect.flatMap(pay), Effect.catchAll(report)) // flagged
    export const d = Effect.try({ try: read, catch: () => new ReadError() }).pipe(Effect.catchAll(report)) // flagged
