id: no-manual-json-decode
language: TypeScript
severity: error
message: Decode this text with a Schema for JSON in place of Effect.try around JSON.parse.
note: |
  `Effect.try` catches bad syntax, but lets any shape through. A Schema for JSON text checks both in one step, and its error
  says which field is wrong.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const readOrder = (text: string) => Effect.try(() => JSON.parse(text))
  ```

  Good (Effect 3):
  ```ts
  import { Schema } from "effect"

  const Order = Schema.Struct({ total: Schema.Number })
  export const readOrder = Schema.decodeUnknown(Schema.parseJson(Order))
  ```

  Good (Effect 4):
  ```ts
  import { Schema } from "effect"

  const Order = Schema.Struct({ total: Schema.Number })
  export const readOrder = Schema.decodeUnknownEffect(Schema.fromJsonString(Order))
  ```
metadata:
  category: convention
  summary: "`Effect.try` that only returns `JSON.parse(…)`"
  roles: [interior, boundary]
  messages:
    3: Decode this text with Schema.decodeUnknown(Schema.parseJson(YourSchema)) in place of Effect.try around JSON.parse.
    4: Decode this text with Schema.decodeUnknownEffect(Schema.fromJsonString(YourSchema)) in place of Effect.try around JSON.parse.
  fix: { safety: unsafe, does: "decodes with `Schema.parseJson` (Effect 3) or `Schema.fromJsonString` (Effect 4), and keeps the `catch` as `Effect.mapError`." }
utils:
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    matches: own-json
rule:
  kind: call_expression
  has:
    field: arguments
    has:
      matches: json-decoding-thunk
      stopBy: { not: { any: [{ kind: object }, { kind: pair }] } }
  matches: { effect-call: { NAME: { regex: ^try$ } } }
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
