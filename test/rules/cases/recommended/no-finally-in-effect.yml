id: no-finally-in-effect
valid:
  - |
    import { Effect } from "effect"
    export const pay = charge.pipe(Effect.ensuring(Effect.sync(unlock)))
invalid:
  - |
    import { Effect } from "effect"
    export const pay = Effect.gen(function* () {
      try {
        return yield* charge
      } finally {
        unlock()
      }
    })
marked:
  - |
    import { Effect } from "effect"
    export const a = Effect.gen(function* () {
      using lock = take() // flagged
      if (ready) yield* work
      using late = take()
      return () => Effect.gen(function* () { yield* work })
    })
  - |
    // src/orders.test.ts
    import { Effect } from "effect"
    export const pay = Effect.fnUntraced(function* () {
      try { for (const row of rows) total += yield* price(row) } finally { unlock() } // flagged
      try { yield* charge } /* always */ finally /* really */ { yield* unlock } // flagged
      try { yield* charge } catch {} finally { unlock() }
      try { charge() } finally { yield* unlock }
      try { steps.push(Effect.gen(function* () { yield* charge })) } finally { unlock() }
      function* numbers() { try { yield* [1] } finally { unlock() } }
    })
