id: no-try-catch
language: TypeScript
severity: error
message: Replace try/catch. Wrap code that throws in Effect.try or Effect.tryPromise, and recover with Effect.catchTag.
note: |
  A `catch` block sees only thrown exceptions. When a `yield*` fails, the generator stops and the block never runs.
  Elsewhere it handles an error that no type records, so callers cannot tell what may go wrong.

  Bad:
  ```ts
  import { Effect } from "effect"
  import type { OutOfStock } from "./errors.js"
  declare const reserve: Effect.Effect<number, OutOfStock>

  export const reserved = Effect.gen(function* () {
    try {
      return yield* reserve
    } catch {
      return 0
    }
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import type { OutOfStock } from "./errors.js"
  declare const reserve: Effect.Effect<number, OutOfStock>

  export const reserved = reserve.pipe(Effect.catchTag("OutOfStock", () => Effect.succeed(0)))
  ```
metadata:
  summary: "`try` with `catch`, in a generator or an interior file, outside wrappers"
  roles: [interior, boundary]
  aliases: [no-try-catch-in-effect]
  trigger: (?:^|[\s}/])catch\s*[({/]
  fix: { safety: unsafe, does: "in a generator, uses `Effect.try` or a catch combinator. Elsewhere, a returned or assigned value with a fallback comes from `Either.try` or `Result.try`." }
rule:
  kind: try_statement
  all:
    - has: { field: handler, kind: catch_clause }
    - any:
        - matches: in-generator
        - { matches: in-interior-file, not: { matches: in-wrapper } }
  matches: in-effect-file
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
