id: no-fetch-in-effect
valid:
  - |
    import { HttpClient } from "@effect/platform"
    export const rates = HttpClient.get("https://example.com/rates")
invalid:
  - |
    import { Effect } from "effect"
    export const rates = Effect.promise(() => fetch("https://example.com/rates"))
marked:
  - |
    import { Effect } from "effect"
    export const calls = [
      Effect.tryPromise({ try: (signal) => fetch(url, { signal }).then(read), catch: toError }), // flagged
      Effect.tryPromise(async () => { const reply = await globalThis.fetch(url); return reply }), // flagged
      Effect.promise(() => Promise.all(urls.map((url) => window.fetch(url)))), // flagged
      Effect.async((resume) => { fetch(url).then(resume) }), // flagged
      Effect.gen(function* () { const pending = fetch(url) }), // flagged
      Effect.gen(function* () { return { load: () => fetch(url) } }),
      Effect.gen(function* () { const { fetch } = yield* Api; return fetch(url) }),
      Effect.promise(() => env.ASSETS.fetch(url)),
      Effect.promise(() => this.fetch(url)),
      Effect.promise(() => prefetch(url)),
      () => fetch(url)
    ]
  - |
    import { Effect } from "effect"
    import fetch from "node-fetch"
    export const imported = Effect.promise(() => fetch(url))
    export const global = Effect.promise(() => globalThis.fetch(url)) // flagged
  - |
    // src/http.adapter.ts
    import { Effect } from "effect"
    export const get = Effect.promise(() => fetch(url)) // flagged
