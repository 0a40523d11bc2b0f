id: no-sync-decode-in-effect
language: TypeScript
severity: error
message: Decode with yield* and Schema.decodeUnknown (decodeUnknownEffect in Effect 4). As written bad input is a defect, which no handler of failures sees.
note: |
  `Schema.decodeUnknownSync` throws on bad input. In a generator a throw is a defect: it is missing from the error type, and
  `catchTag` passes it by. A literal, whose shape is in sight, is left alone.

  Bad:
  ```ts
  import { Effect, Schema } from "effect"

  export const readPrice = Effect.fn("readPrice")(function* (input: unknown) {
    return Schema.decodeUnknownSync(Schema.Number)(input)
  })
  ```

  Good (Effect 3):
  ```ts
  import { Effect, Schema } from "effect"

  export const readPrice = Effect.fn("readPrice")(function* (input: unknown) {
    return yield* Schema.decodeUnknown(Schema.Number)(input)
  })
  ```

  Good (Effect 4):
  ```ts
  import { Effect, Schema } from "effect"

  export const readPrice = Effect.fn("readPrice")(function* (input: unknown) {
    return yield* Schema.decodeUnknownEffect(Schema.Number)(input)
  })
  ```
metadata:
  category: convention
  summary: "`Schema.decodeUnknownSync` applied in a generator"
  roles: [interior, boundary]
  fix: { safety: unsafe, does: "yields the decoder that gives an Effect." }
  messages:
    3: Write `yield* Schema.decodeUnknown(…)(…)` here. As written bad input is a defect, which no handler of failures sees.
    4: Write `yield* Schema.decodeUnknownEffect(…)(…)` here. As written bad input is a defect, which no handler of failures sees.
utils:
  decoder: { matches: { effect-api: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^decodeUnknownSync$ } } } }
  literal:
    any:
      - any: [{ kind: string }, { kind: number }, { kind: "true" }, { kind: "false" }, { kind: "null" }]
      - { kind: template_string, not: { has: { kind: template_substitution } } }
      - { kind: unary_expression, has: { field: argument, kind: number } }
      - { kind: pair, has: { field: value, matches: literal } }
      - any: [{ kind: object }, { kind: array }]
        not: { has: { regex: "^[^\\[\\]{},/]|..", not: { any: [{ matches: literal }, { kind: comment }] } } }
rule:
  kind: call_expression
  all:
    - has: { field: function, kind: call_expression, has: { field: function, matches: decoder } }
    - matches: in-generator
  not:
    any:
      - has: { field: arguments, has: { all: [{ matches: first }, { matches: literal }] } }
      - inside: { kind: statement_block, stopBy: { matches: function }, precedes: { kind: catch_clause } }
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
