id: use-tagged-error
language: TypeScript
severity: error
message: Extend Data.TaggedError or Schema.TaggedError in place of a built-in Error.
note: |
  A plain subclass of `Error` has no `_tag`, so `catchTag` cannot select it, and a generator cannot `yield*` it.
  Two such classes with the same fields are one type to the compiler.

  Only `strict` reports a class that its file throws from plain code alone, for callers without Effect.

  Bad:
  ```ts
  // src/errors.ts
  import { Effect } from "effect"

  export class OutOfStock extends Error {}
  export const refuse = Effect.fail(new OutOfStock())
  ```

  Good:
  ```ts
  // src/errors.ts
  import { Schema } from "effect"

  export class OutOfStock extends Schema.TaggedError<OutOfStock>()("OutOfStock", { sku: Schema.String }) {}
  ```
metadata:
  category: convention
  summary: "a class that extends a built-in `Error`"
  roles: [interior, boundary]
  fix: { safety: unsafe, does: "extends `Data.TaggedError`, and adapts the constructor or its calls." }
utils:
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    matches: only-thrown
rule:
  all:
    - matches: { extends: { BASE: { matches: builtin-error } } }
    - matches: in-effect-file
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
