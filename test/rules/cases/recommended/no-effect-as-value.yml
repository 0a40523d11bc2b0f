id: no-effect-as-value
valid:
  - |
    import { Effect } from "effect"
    export const f = Effect.gen(function* () { if (yield* Effect.succeed(true)) return 1 })
invalid:
  - |
    import { Effect } from "effect"
    export const text = `Total: ${Effect.succeed(1)}`
marked:
  - |
    // needs the model
    import { Effect } from "effect"

    declare const isDue: (id: string) => Effect.Effect<boolean>
    declare const jobs: Record<string, Effect.Effect<void>>
    declare const sql: (parts: TemplateStringsArray, ...values: Array<unknown>) => unknown
    let pending: Effect.Effect<void>
    export const remind = Effect.fn(function* (id: string, late: boolean, hook?: Effect.Effect<void>) {
      if (isDue(id)) return // flagged
      if (late && isDue(id)) return // flagged
      while (!isDue(id)) yield* Effect.sleep(1) // flagged
      const label = isDue(id) && "due" // flagged
      const line = "Due: " + id + isDue(id) // flagged
      console.error("due", isDue(id)) // flagged
      yield* Effect.logDebug(isDue(id)) // flagged
      const chosen = late && isDue(id)
      const job = jobs[id]
      if (!job || !pending) pending = Effect.void
      if (hook) yield* hook
      sql`${isDue(id)}`
      keep(isDue(id))
    })
    export async function handle() {
      const due = await isDue("a") // flagged
      await Effect.runPromise(isDue("a"))
    }
  - |
    import { Effect } from "effect"
    export const accept = (client: Effect.Effect<number>, other: boolean) => {
      if (!client || !Effect.isEffect(client)) return 0
      if (!Effect.succeed(1) || other) return 1 // flagged
    }
