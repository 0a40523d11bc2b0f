id: no-silent-catch
language: TypeScript
severity: error
message: Log the error before you recover from it, or handle only the failure that you expect with Effect.catchTag.
note: |
  A catch-all that drops its error makes an outage look like an empty result, and leaves nothing to debug with.

  Bad (Effect 3):
  ```ts
  import { Effect } from "effect"
  declare const stock: Effect.Effect<number, Error>

  export const shown = stock.pipe(Effect.catchAll(() => Effect.succeed(0)))
  ```

  Bad (Effect 4):
  ```ts
  import { Effect } from "effect"
  declare const stock: Effect.Effect<number, Error>

  export const shown = stock.pipe(Effect.catch(() => Effect.succeed(0)))
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  declare const stock: Effect.Effect<number, Error>

  export const shown = stock.pipe(
    Effect.tapError((error) => Effect.logWarning("Stock is unknown", error)),
    Effect.orElseSucceed(() => 0)
  )
  ```
metadata:
  summary: a catch-all that recovers without logging or using the error
  roles: [interior, boundary]
  trigger: \bcatch(?!Tag)
  fix: { safety: safe, does: "logs the error before the handler recovers." }
rule:
  kind: call_expression
  matches: silent-catch
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
