id: no-typed-boundary-assignment
language: TypeScript
severity: error
message: Decode this outside data with a Schema in place of declaring its type.
note: |
  Outside data has the type `any`, which fits every annotation. The declaration looks checked, but it is a hidden cast.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const readTotal = Effect.fn("readTotal")(function* (text: string) {
    const order: { total: number } = JSON.parse(text)
    return order.total
  })
  ```

  Good (Effect 3):
  ```ts
  import { Effect, Schema } from "effect"

  const Order = Schema.Struct({ total: Schema.Number })
  export const readTotal = Effect.fn("readTotal")(function* (text: string) {
    const order = yield* Schema.decodeUnknown(Schema.parseJson(Order))(text)
    return order.total
  })
  ```

  Good (Effect 4):
  ```ts
  import { Effect, Schema } from "effect"

  const Order = Schema.Struct({ total: Schema.Number })
  export const readTotal = Effect.fn("readTotal")(function* (text: string) {
    const order = yield* Schema.decodeUnknownEffect(Schema.fromJsonString(Order))(text)
    return order.total
  })
  ```
metadata:
  category: convention
  summary: "a typed declaration initialised from `JSON.parse(…)`, `.json()` or a request's or response's `.body`"
  roles: [interior, boundary]
  messages:
    3: Decode this outside data with Schema.decodeUnknown(YourSchema) in place of declaring its type. For JSON text, decode with Schema.parseJson(YourSchema).
    4: Decode this outside data with Schema.decodeUnknownEffect(YourSchema) in place of declaring its type. For JSON text, decode with Schema.fromJsonString(YourSchema).
utils:
  # A cast has a rule of its own, and `.text()` really is a string.
  other-business:
    any:
      - matches: cast
      - matches: { method-call: { NAME: { regex: ^text$ } } }
      - { any: [{ kind: await_expression }, { matches: transparent }], has: { matches: other-business } }
  # Whatever its name, a value may be declared as a request or a response.
  declared-body:
    kind: member_expression
    all:
      - has: { field: property, regex: ^body$ }
      - has: { field: object, kind: identifier, pattern: $HOLDER }
      - inside:
          stopBy: end
          has:
            stopBy: { not: { any: [{ kind: formal_parameters }, { kind: ambient_declaration }, { kind: lexical_declaration }] } }
            all: [{ has: { pattern: $HOLDER } }, { has: { kind: type_annotation, regex: "(Request|Response)(<.*>)?$" } }]
  # The body of a message or an event is often just its text.
  text-body:
    all:
      - has: { field: type, regex: "^: ?string( [|] (null|undefined))*$" }
      - has: { field: value, regex: "(^|[.])(e|ev|evt|event|msg|message|input|payload)[?!]?[.]body!?$" }
  claim:
    not: { matches: text-body }
    all:
      - has: { field: type, not: { has: { matches: claims-no-shape } } }
      - has: { field: value, any: [{ matches: outside-data }, { matches: declared-body }], not: { matches: other-business } }
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    matches: own-json
rule:
  any:
    - { any: [{ kind: lexical_declaration }, { kind: variable_declaration }], has: { kind: variable_declarator, matches: claim } }
    - { kind: public_field_definition, matches: claim }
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
