id: no-throw-in-effect
language: TypeScript
severity: error
message: Fail instead of throwing. In a generator write `return yield* new SomeError(…)`; in a callback return Effect.fail(…) from Effect.flatMap. For a bug, use Effect.die.
note: |
  Effect treats a thrown value as a defect. It is missing from the error type, and `catchTag` and `retry` pass it by.

  Bad:
  ```ts
  import { Effect } from "effect"
  import { OutOfStock } from "./errors.js"

  export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
    if (left === 0) throw new OutOfStock({ sku })
    return left - 1
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { OutOfStock } from "./errors.js"

  export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
    if (left === 0) return yield* new OutOfStock({ sku })
    return left - 1
  })
  ```
metadata:
  category: convention
  summary: "`throw` in a generator, or in a callback of `Effect.map`, `flatMap`, `andThen` or `tap`"
  roles: [interior, boundary]
  aliases: [no-throw-in-effect-generator]
  fix: { safety: unsafe, does: "fails with `return yield*`, and makes a generator of a callback that throws." }
utils:
  step:
    matches: { thunk-of: { NAME: { regex: ^(map|flatMap|andThen|tap)$ } } }
    # An async callback rejects. Effect 3's andThen and tap make that a failure, and no-promise-in-sync covers map.
    not: { any: [{ matches: async-function }, { kind: method_definition }, { inside: { kind: pair } }] }
rule:
  kind: throw_statement
  any:
    - matches: in-generator
    - inside: { matches: step, stopBy: { matches: function } }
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
