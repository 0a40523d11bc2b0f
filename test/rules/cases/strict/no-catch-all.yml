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
