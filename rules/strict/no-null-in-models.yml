id: no-null-in-models
language: TypeScript
severity: error
message: Model this field as an Option. Schema.OptionFromNullOr keeps null in the encoded form.
note: |
  An `Option` gives absence one form, which composes with the rest of Effect. `null` stays at the edge, in JSON and in the
  database. A field that is both optional and nullable, as in a patch that can clear a value, is left alone.

  Bad:
  ```ts
  // src/domain/order.ts
  import { Schema } from "effect"

  export const Order = Schema.Struct({ coupon: Schema.NullOr(Schema.String) })
  ```

  Good:
  ```ts
  // src/domain/order.ts
  import { Schema } from "effect"

  export const Order = Schema.Struct({ coupon: Schema.OptionFromNullOr(Schema.String) })
  ```
metadata:
  category: convention
  summary: "a nullable field under `models/` or `domain/`"
  roles: [interior, boundary]
  only: ["**/{models,domain}/**"]
  except: ["**/{models,domain}/**/{http,rpc,api}/**"]
utils:
  nullable-of: { matches: { effect-api: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^(NullOr|NullishOr)$ } } } }
  null-schema: { matches: { effect-api: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^Null$ } } } }
  nullable:
    kind: call_expression
    any:
      - has: { field: function, matches: nullable-of }
      - has: { field: arguments, has: { matches: null-schema, stopBy: { not: { kind: array } } } }
        not: { has: { field: function, not: { regex: Union$ } } }
      - has: { field: function, all: [{ has: { field: property, regex: ^(annotate|annotations)$ } }, { has: { field: object, matches: nullable } }] }
      - { matches: pipe-call, has: { field: arguments, has: { all: [{ matches: nullable-of }, { matches: last }] } } }
      # A field's variants, as in `Model.Generated(…)`.
      - all:
          - has: { field: function, has: { field: property, regex: ^(Generated|GeneratedByApp|Sensitive|Immutable)$ } }
          - has: { field: arguments, has: { matches: nullable } }
  with-null:
    kind: union_type
    has: { any: [{ kind: literal_type, regex: ^null$ }, { matches: with-null }] }
  tool: { matches: { effect-api: { MODULE: { regex: \b(Ai)?Tool$ }, NAME: { regex: ^make$ } } } }
  # What a language model sends to a tool is a request.
  in-tool: { inside: { kind: call_expression, has: { field: function, matches: tool }, stopBy: end } }
  in-model:
    inside:
      any: [{ kind: variable_declarator }, { kind: class_declaration }, { kind: interface_declaration }, { kind: type_alias_declaration }]
      stopBy: { any: [{ matches: function }, { kind: formal_parameters }, { kind: variable_declarator }, { kind: class_declaration }] }
      not: { has: { field: name, matches: transfer-name } }
rule:
  all:
    - any:
        - { kind: pair, has: { field: value, matches: nullable } }
        - kind: property_signature
          has: { field: type, has: { matches: with-null } }
          not: { has: { regex: "^[?]$" } }
    - matches: in-model
    - not: { matches: in-tool }
  matches: in-effect-file
# From here on, written by "npm run generate" from the metadata.
files:
  - "**/{models,domain}/**"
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
  - "**/{models,domain}/**/{http,rpc,api}/**"
