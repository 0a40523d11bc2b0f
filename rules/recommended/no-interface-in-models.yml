id: no-interface-in-models
language: TypeScript
severity: error
message: Define $NAME as a Schema.Struct, and derive its type from that.
note: |
  An interface is gone at run time, so it cannot decode or encode anything, and a validator kept beside it drifts away.
  A Schema is the type and the validator in one.

  The folder counts only below the nearest `package.json`. Only `strict` reports a type that describes a call (`…Input`,
  `…Options`, `…Params`, `…Args`, `…Props`), and one in a file that defines a service or uses another schema library.

  Bad:
  ```ts
  // src/domain/order.ts
  export interface Order {
    readonly total: number
  }
  ```

  Good:
  ```ts
  // src/domain/order.ts
  import { Schema } from "effect"

  export const Order = Schema.Struct({ total: Schema.Number })
  export type Order = typeof Order.Type
  ```
metadata:
  category: convention
  summary: "an exported data interface under `models/` or `domain/`"
  roles: [interior, boundary]
  only: ["**/{models,domain}/**"]
  everyFile: true
  fix: { safety: unsafe, does: "declares a `Schema.Struct` and its type, where the file shows what each field is made of." }
utils:
  behaviour:
    any:
      - kind: method_signature
      - kind: call_signature
      - kind: construct_signature
      - kind: function_type
      - kind: constructor_type
      - { kind: type_identifier, regex: ^(Effect|Stream|Layer|Promise|Function)$ }
      - kind: nested_type_identifier
        regex: ^(Schema[.](Schema|Schema[.]Any|Codec|Top)|[A-Za-z]*Ref[.][A-Za-z]*Ref|Queue[.].*|PubSub[.].*|Deferred[.].*|Fiber[.].*)$
      - kind: type_identifier
        pattern: $ALIAS
        inside:
          kind: program
          stopBy: end
          has:
            kind: type_alias_declaration
            regex: ^type
            stopBy: { not: { kind: export_statement } }
            all: [{ has: { field: name, pattern: $ALIAS } }, { has: { field: value, kind: function_type } }]
  # The type that goes with a Schema: one of the same name, or a recursive one, which cannot be inferred.
  has-schema:
    inside:
      kind: program
      stopBy: end
      has:
        kind: variable_declarator
        regex: Schema|Codec|Struct
        stopBy: { not: { any: [{ kind: lexical_declaration }, { kind: export_statement }] } }
        any:
          - has: { field: name, pattern: $NAME }
          - has:
              kind: generic_type
              stopBy: end
              all:
                - has: { field: name, regex: "(^|[.])(Schema|Codec)$" }
                - has: { kind: type_arguments, has: { pattern: $NAME } }
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    any:
      - has: { field: name, regex: (Input|Options|Params|Args|Props)$ }
      - matches: in-service-file
      - matches: { in-file-importing: { SOURCE: { regex: "^(zod|valibot|arktype|yup|typebox|@sinclair/typebox)(/|$)" } } }
rule:
  kind: interface_declaration
  all:
    - has: { field: name, pattern: $NAME }
    - has: { field: body, has: { kind: property_signature } }
    - any:
        - inside: { kind: export_statement, stopBy: { not: { kind: ambient_declaration } } }
        - inside:
            kind: program
            has: { kind: export_statement, has: { kind: export_clause, has: { has: { field: name, pattern: $NAME } } } }
  not:
    any:
      - matches: tolerated
      - has: { kind: extends_type_clause }
      - has: { matches: behaviour, stopBy: end }
      - inside: { kind: statement_block, stopBy: end, inside: { kind: ambient_declaration, stopBy: end } }
      - matches: has-schema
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
