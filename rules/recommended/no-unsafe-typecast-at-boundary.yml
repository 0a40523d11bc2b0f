id: no-unsafe-typecast-at-boundary
language: TypeScript
severity: error
message: Decode this outside data with a Schema in place of the cast.
note: |
  A cast checks nothing. When the data has another shape, the program fails later and far from the cause.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const readOrder = (request: { body: unknown }) => Effect.succeed(request.body as { total: number })
  ```

  Good (Effect 3):
  ```ts
  import { Schema } from "effect"

  const Order = Schema.Struct({ total: Schema.Number })
  export const readOrder = (request: { body: unknown }) => Schema.decodeUnknown(Order)(request.body)
  ```

  Good (Effect 4):
  ```ts
  import { Schema } from "effect"

  const Order = Schema.Struct({ total: Schema.Number })
  export const readOrder = (request: { body: unknown }) => Schema.decodeUnknownEffect(Order)(request.body)
  ```
metadata:
  category: convention
  summary: "a cast of `JSON.parse(…)`, `.json()`, `.text()` or `.body`"
  roles: [interior, boundary]
  messages:
    3: Decode this outside data with Schema.decodeUnknown(YourSchema) in place of the cast. For JSON text, decode with Schema.parseJson(YourSchema).
    4: Decode this outside data with Schema.decodeUnknownEffect(YourSchema) in place of the cast. For JSON text, decode with Schema.fromJsonString(YourSchema).
utils:
  # Pages, syntax trees and physics have bodies too, and a cast of those only narrows a type.
  other-holder: { regex: "(?i)((^|[.])(body|init|doc|ast|fn|func|stmt|arrow|method|block|loop|parent|this|self|sprite|player)|document|node|program|function|decl|declaration|statement|expr|expression)[!]?$" }
  data:
    any:
      - matches: outside-data
      - kind: member_expression
        all: [{ has: { field: property, regex: ^body$ } }, { has: { field: object, not: { matches: other-holder } } }]
      - { any: [{ kind: await_expression }, { matches: transparent }], has: { matches: data } }
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    any: [{ matches: validated }, { matches: own-json }]
rule:
  all:
    - matches: cast
    - has: { matches: data }
    - matches: shape-claiming-cast
    - matches: in-effect-file
  not:
    any:
      - matches: tolerated
      # Of several casts in a row, the outermost is the one reported.
      - inside: { matches: shape-claiming-cast, stopBy: { not: { any: [{ matches: transparent }, { kind: await_expression }] } } }
      - inside: { matches: json-decoding-thunk, stopBy: { matches: function } }
      - matches: being-decoded
      # In `JSON.parse(request.body as string)` the finding is on the parse.
      - inside: { kind: arguments, inside: { matches: json-parse-call } }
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
