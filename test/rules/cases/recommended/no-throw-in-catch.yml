id: no-throw-in-catch
valid:
  - |
    import { Effect } from "effect"
    export const a = Effect.try({ try: () => { throw new Gone() }, catch: (cause) => cause })
  - |
    import { Effect } from "effect"
    export const a = Effect.try({ try: read, catch: (cause) => { if (isKnown(cause)) return cause; throw cause } })
invalid:
  - |
    import { Effect } from "effect"
    export const a = Effect.tryPromise({ try: load, catch: (cause) => { throw new Gone({ cause }) } })
marked:
  - |
    import { Effect } from "effect"
    export const a = Effect.try({ try: read, catch(cause) { throw cause } }) // flagged
    export const b = other({ try: read, catch(cause) { throw cause } })
