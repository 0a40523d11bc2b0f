id: no-string-status-union
language: TypeScript
severity: error
message: Model these states with Data.TaggedEnum, and give each the fields that only it has. If they are stored or sent as strings, derive the type from a Schema.
note: |
  With a string for the state, data that belongs to one state becomes an optional field of all, and the compiler accepts a
  failed order with no reason. A `Schema.Literal`, which describes stored or sent data, is left alone.

  Bad:
  ```ts
  import type { DateTime } from "effect"

  export interface Shipment {
    readonly status: "packing" | "sent" | "lost"
    readonly sentAt?: DateTime.Utc
  }
  ```

  Good:
  ```ts
  import { Data, type DateTime } from "effect"

  export type Shipment = Data.TaggedEnum<{ Packing: {}; Sent: { readonly at: DateTime.Utc }; Lost: {} }>
  export const Shipment = Data.taggedEnum<Shipment>()
  ```
metadata:
  category: convention
  summary: a status or state typed as a union of strings, in an interior file
  roles: [interior]
utils:
  strings:
    kind: union_type
    has: { kind: literal_type, has: { kind: string } }
    not: { has: { nthChild: n, not: { any: [{ kind: comment }, { matches: strings }, { kind: literal_type, has: { kind: string } }] } } }
  state-name: { regex: "^(status|state)$|(Status|State)$" }
rule:
  all:
    - any:
        - kind: type_alias_declaration
          all: [{ has: { field: name, matches: state-name } }, { has: { field: value, matches: strings } }]
        - kind: property_signature
          all: [{ has: { field: name, matches: state-name } }, { has: { field: type, has: { matches: strings } } }]
          inside:
            inside:
              any: [{ kind: interface_declaration }, { kind: type_alias_declaration }]
              not: { has: { field: name, matches: transfer-name } }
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
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
