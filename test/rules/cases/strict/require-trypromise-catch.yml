id: require-trypromise-catch
valid:
  - |
    import { Effect } from "effect"
    export const a = Effect.tryPromise({ try: () => charge(), catch: toPaymentError })
    export const b = Effect.tryPromise({ try: charge, catch(cause) { return toPaymentError(cause) } })
    export const c = Effect.tryPromise(options)
    export const d = Effect.tryPromise(() => charge()).pipe(Effect.retry(policy), Effect.mapError(toPaymentError))
    export const e = Effect.orDie(Effect.tryPromise(() => charge()))
    export const f = Effect.fn("f")(function* () {
      yield* Effect.tryPromise(() => charge())
    }, Effect.mapError(toPaymentError))
    export const g = Effect.gen(function* () {
      yield* Effect.tryPromise(() => charge())
    }).pipe(Effect.orDie)
invalid:
  - |
    import { Effect } from "effect"
    export const a = Effect.tryPromise(() => charge())
marked:
  - |
    import { Effect as E } from "effect"
    export const a = E.tryPromise(charge) // flagged
    export const b = E.tryPromise({ try: () => charge() }) // flagged
    export const c = E.tryPromise(async () => await charge()).pipe(E.map(String)) // flagged
    export const d = E.gen(function* () {
      yield* E.tryPromise(() => charge()) // flagged
    }).pipe(E.catchTag("OutOfStock", report))
  - |
    import { Effect } from "effect"
    export const reported = Effect.tryPromise(() => charge()).pipe(catchAllAndReport(() => Effect.void))
