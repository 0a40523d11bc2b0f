id: no-json-parse-without-schema
language: TypeScript
severity: error
message: Decode this text with a Schema for JSON in place of JSON.parse.
note: |
  `JSON.parse` throws on bad text and returns `any` for the rest, so neither a syntax error nor a wrong shape shows in a type.

  Only `strict` reports a result that goes to another library's validator, to a type guard or to a function named `decode…`, one
  within a Schema transform, one that is parsed in a `try` and stays `unknown` or unread, what a script or a config file
  reads from disk, and a file that ships beside the module.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const readTotal = (text: string) => Effect.succeed(JSON.parse(text).total)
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
  summary: "any other `JSON.parse` whose result no validator checks"
  roles: [interior, boundary]
  messages:
    3: Decode this text with Schema.decodeUnknown(Schema.parseJson(YourSchema)) in place of JSON.parse.
    4: Decode this text with Schema.decodeUnknownEffect(Schema.fromJsonString(YourSchema)) in place of JSON.parse.
utils:
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    any: [{ matches: validated }, { matches: own-json }, { matches: stays-unknown }]
rule:
  any:
    - matches: json-parse-call
    - { matches: json-parse, inside: { kind: arguments } }
  not:
    any:
      - matches: tolerated
      # Three more specific rules describe these.
      - inside: { matches: shape-claiming-cast, stopBy: { not: { any: [{ matches: transparent }, { kind: await_expression }] } } }
      - inside: { matches: json-decoding-thunk, stopBy: { matches: function } }
      - kind: call_expression
        inside:
          any: [{ kind: variable_declarator }, { kind: public_field_definition }]
          has: { field: type, not: { has: { matches: claims-no-shape } } }
          stopBy: { any: [{ matches: cast }, { not: { any: [{ matches: transparent }, { kind: await_expression }] } }] }
      - matches: being-decoded
  matches: in-effect-file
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
