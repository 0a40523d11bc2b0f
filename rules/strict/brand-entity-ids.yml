id: brand-entity-ids
language: TypeScript
severity: error
message: Give this id a branded schema of its own, with Schema.brand, and use that wherever the id appears.
note: |
  One plain string passes for any other, so an order's id compiles where a user's was meant. Ids that no entity of yours owns
  (`traceId`, `externalId`), and shapes that only mirror a row, a request, a reply or another company's API, are left alone.

  Bad:
  ```ts
  import { Schema } from "effect"

  export const Order = Schema.Struct({ id: Schema.String, total: Schema.Number })
  ```

  Good:
  ```ts
  import { Schema } from "effect"

  export const OrderId = Schema.String.pipe(Schema.brand("OrderId"))
  export const Order = Schema.Struct({ id: OrderId, total: Schema.Number })
  ```
metadata:
  category: convention
  summary: an entity's id that is a plain string or number
  roles: [interior]
  except:
    - "**/{http,integrations,clients,providers,webhooks,vendor,generated,_generated,__generated__}/**"
    - "**/*{client,Client,webhook,webhooks,Webhook,Webhooks,generated,Generated,.gen}.*"
utils:
  primitive: { matches: { effect-api: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^(String|NonEmptyString|NonEmptyTrimmedString|UUID|ULID|Number|Int)$ } } } }
  schema-step: { matches: { effect-api: { MODULE: { regex: \bSchema$ }, NAME: { regex: "^[a-z]", not: { regex: "[bB]rand|compose|transform|decodeTo" } } } } }
  unbranded:
    any:
      - matches: primitive
      - kind: call_expression
        has: { field: function, has: { field: object, matches: unbranded } }
        any:
          - has: { field: function, has: { field: property, regex: ^(check|annotate|annotations)$ } }
          - matches: pipe-call
            not: { has: { field: arguments, has: { nthChild: n, not: { has: { field: function, matches: schema-step } } } } }
  foreign: { regex: "(?i)(request|trace|span|correlation|transaction|external|provider|client|session|tax|call|device|worker|instance|app|key|entity|resource|target|object)_?id$" }
  vendor: { regex: "^(Apple|Auth0|Aws|Azure|Clerk|Discord|Git[Hh]ub|Git[Ll]ab|Google|Jira|Microsoft|Notion|OAuth|Open[Aa][Ii]|Pay[Pp]al|Shopify|Slack|Spotify|Stripe|Telegram|Twilio|Twitter|WorkOS)" }
  id-name: { regex: "^id$|[a-z](Id|ID)$", not: { matches: foreign } }
  model: { matches: { effect-api: { MODULE: { regex: \b(Schema|Model)$ }, NAME: { regex: ^(Struct|TaggedStruct|Class|TaggedClass)$ } } } }
  model-call:
    kind: call_expression
    has: { field: function, any: [{ matches: model }, { matches: model-call }] }
  # An entity is a named model with an `id` of its own.
  entity-fields:
    kind: object
    has: { kind: pair, has: { field: key, regex: ^id$ } }
    inside:
      kind: arguments
      inside:
        matches: model-call
        inside:
          any: [{ kind: variable_declarator }, { kind: class_declaration }]
          stopBy: { not: { any: [{ kind: extends_clause }, { kind: class_heritage }, { kind: member_expression }, { kind: call_expression }] } }
          not: { has: { field: name, any: [{ matches: transfer-name }, { matches: vendor }, { regex: (Chunk|Filter)(Schema)?$ }] } }
rule:
  all:
    - any:
        - kind: pair
          all: [{ has: { field: key, matches: id-name } }, { has: { field: value, matches: unbranded } }, { inside: { matches: entity-fields } }]
        - kind: variable_declarator
          all:
            - has: { field: name, regex: "^[A-Z].*(Id|ID)(Schema)?$", not: { matches: foreign } }
            - has: { field: value, matches: unbranded }
        - kind: type_alias_declaration
          all: [{ has: { field: name, matches: id-name } }, { has: { field: value, regex: ^(string|number)$ } }]
          inside: { any: [{ kind: program }, { kind: export_statement }] }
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
  - "**/{http,integrations,clients,providers,webhooks,vendor,generated,_generated,__generated__}/**"
  - "**/*{client,Client,webhook,webhooks,Webhook,Webhooks,generated,Generated,.gen}.*"
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
