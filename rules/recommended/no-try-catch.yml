id: no-try-catch
language: TypeScript
severity: error
message: Replace try/catch. Wrap code that throws in Effect.try or Effect.tryPromise, and recover with Effect.catchTag.
note: |
  A `catch` block sees only thrown exceptions. When a `yield*` fails, the generator stops and the block never runs.
  Elsewhere it handles an error that no type records, so callers cannot tell what may go wrong.

  Outside generators, only `strict` reports a `try` that throws its error again, one in an `async` function, one that
  is the whole of a listener, and one that only calls a callback.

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
  category: convention
  summary: "`try` with `catch`, in a generator or in interior code, outside wrappers"
  roles: [interior, boundary]
  aliases: [no-try-catch-in-effect]
  fix: { safety: unsafe, does: "in a generator, uses `Effect.try` or a catch combinator. Elsewhere, a returned or assigned value with a fallback comes from `Either.try` or `Result.try`." }
utils:
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    any:
      - matches: in-data-file
      - matches: at-edge
      - matches: shields-caller
      # A catch that ends by throwing what it caught is a rollback: it handles nothing.
      - not: { matches: in-generator }
        has:
          field: handler
          all:
            - has: { field: parameter, pattern: $CAUGHT }
            - has: { field: body, has: { kind: throw_statement, has: { pattern: $CAUGHT } } }
rule:
  kind: try_statement
  all:
    - has: { field: handler, kind: catch_clause }
    - any:
        - matches: in-generator
        - { matches: in-interior-file, not: { matches: in-wrapper } }
  matches: in-effect-file
  not: { matches: tolerated }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec,test-d,tst,e2e,bench,stories,mock,fixture,fixtures}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,typetest,dtslint,e2e,*-e2e,__mocks__,__fixtures__}/**"
  - "**/{testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils}/**"
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
