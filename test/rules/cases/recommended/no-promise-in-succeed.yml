id: no-promise-in-succeed
valid:
  - |
    import { Effect } from "effect"
    export const a: Effect.Effect<Promise<Response>> = Effect.succeed(fetch(url))
  - |
    import { Effect } from "effect"
    export const a = Effect.succeed(await fetch(url))
invalid:
  - |
    import { Effect } from "effect"
    export const a = Effect.succeed(fetch(url))
marked:
  - |
    // needs the model
    import { Effect } from "effect"
    async function load() {}
    export const a = Effect.succeed(load()) // flagged
    export const b = Effect.succeed(load)
    export const c = Effect.succeed(load()).pipe(Effect.flatMap((loading) => Effect.promise(() => loading)))
