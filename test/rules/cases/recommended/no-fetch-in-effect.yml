id: no-fetch-in-effect
valid:
  - |
    import { HttpClient } from "@effect/platform"
    export const rates = HttpClient.get("https://example.com/rates")
invalid:
  - |
    import { Effect } from "effect"
    export const rates = Effect.promise(() => fetch("https://example.com/rates"))
