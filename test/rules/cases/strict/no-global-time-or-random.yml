id: no-global-time-or-random
valid:
  - |
    import { Effect } from "effect"
    export const a = Effect.gen(function* () {
      return [new Date(millis), Date.parse(text), Math.round(1.5), clock.now()]
    })
    export const b = (Date, Math) => [Date.now(), new Date(), Math.random()]
    export async function stamp() {
      return Date.now()
    }
    export const action = define({ onMutate: () => rows.update((row) => (row.at = new Date())) })
  - |
    import { Effect } from "effect"
    import { useEffect } from "react"
    const tabName = () => `tab-${Math.random()}`
  - |
    export const now = () => Date.now()
invalid:
  - |
    import { Effect } from "effect"
    export const a = Effect.sync(() => Date.now())
marked:
  - |
    import { DateTime, Effect, Option } from "effect"
    export const a = Effect.gen(function* () {
      const at = new Date() // flagged
      const roll = globalThis.Math.random() // flagged
      const now = DateTime.unsafeNow() // flagged
      const lazy = yield* Effect.sync(Date.now) // flagged
      yield* Effect.tryPromise(async () => save(Date.now())) // flagged
    })
    export const b = Option.match(sent, { onNone: () => new Date(), onSome: toDate }) // flagged
  - |
    // src/main.ts
    import { Effect } from "effect"
    const started = Date.now()
    export const a = Effect.gen(function* () {
      return Date.now() - started // flagged
    })
