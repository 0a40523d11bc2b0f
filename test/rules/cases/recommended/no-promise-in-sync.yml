id: no-promise-in-sync
valid:
  - |
    import { Effect } from "effect"
    export const pay = Effect.tryPromise({ try: () => charge(), catch: (cause) => new PaymentError({ cause }) })
invalid:
  - |
    import { Effect } from "effect"
    export const pay = Effect.sync(async () => await charge())
