id: prefer-schema-error
language: TypeScript
severity: error
message: Define this error with Schema.TaggedError in place of Data.TaggedError.
note: |
  A Schema error can be encoded and decoded, so it can cross an HTTP, RPC or worker boundary and still be caught by its tag.
  `Data.TaggedError` is lighter, and some teams prefer it for errors that stay in one process.

  Bad:
  ```ts
  // src/errors.ts
  import { Data } from "effect"

  export class OutOfStock extends Data.TaggedError("OutOfStock")<{ readonly sku: string }> {}
  ```

  Good:
  ```ts
  // src/errors.ts
  import { Schema } from "effect"

  export class OutOfStock extends Schema.TaggedError<OutOfStock>()("OutOfStock", { sku: Schema.String }) {}
  ```
metadata:
  category: convention
  summary: "an error made with `Data.TaggedError`"
  roles: [interior, boundary]
  messages:
    4-pre: Define this error with Schema.TaggedErrorClass (Schema.TaggedError in later prereleases) in place of Data.TaggedError.
utils:
  data-error: { matches: { effect-api: { MODULE: { regex: \bData$ }, NAME: { regex: ^TaggedError$ } } } }
rule:
  any:
    - matches: { extends: { BASE: { matches: data-error } } }
    - kind: call_expression
      has: { field: function, matches: data-error }
      inside: { kind: variable_declarator, stopBy: { not: { kind: instantiation_expression } } }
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
