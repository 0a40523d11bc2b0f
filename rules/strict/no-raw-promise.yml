id: no-raw-promise
language: TypeScript
severity: error
message: Write this as an Effect, and wrap each call that gives a promise in Effect.tryPromise.
note: |
  A promise starts at once, cannot be interrupted, and has no type for its failure. Keep promises inside wrappers and boundary
  files. A function whose shape another library decides, a React hook and code that runs an Effect are left alone. So is a
  file of server actions, workflow steps or route handlers.

  Bad:
  ```ts
  import { Effect } from "effect"
  declare const charge: () => Promise<number>

  export async function pay() {
    return await charge()
  }
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { PaymentError } from "./errors.js"
  declare const charge: () => Promise<number>

  export const pay = Effect.tryPromise({ try: () => charge(), catch: (cause) => new PaymentError({ cause }) })
  ```
metadata:
  category: convention
  summary: "`async`, `.then` or `new Promise` outside wrappers, in an interior file"
  roles: [interior]
  except: ["**/global{-setup,-teardown,Setup,Teardown}.*"]
utils:
  promise-class: { matches: { global: { NAME: { regex: ^Promise$ } } } }
  then: { matches: { method-call: { NAME: { regex: ^then$ } } } }
  raw:
    any:
      - matches: async-function
      - matches: then
      - { kind: new_expression, has: { field: constructor, matches: promise-class } }
  options:
    any:
      - { kind: object }
      - { kind: pair }
      - { kind: array }
      - { kind: spread_element }
      - { kind: ternary_expression }
      - { matches: transparent }
  # Whoever takes a callback decides what it returns. An array's methods and Effect's combinators never ask for a promise.
  foreign-callback:
    matches: plain-function
    inside:
      kind: arguments
      stopBy: { not: { matches: options } }
      inside:
        not:
          any:
            - matches: { effect-call: { NAME: { regex: ^(flatMap|andThen|tap|forEach|succeed|Service)$ } } }
            - has: { field: function, matches: { effect-api: { MODULE: { regex: \bLayer$ }, NAME: { regex: ^succeed$ } } } }
            - matches: { method-call: { NAME: { regex: ^(map|forEach)$ } } }
  bridge: { has: { stopBy: end, any: [{ kind: identifier }, { kind: property_identifier }], regex: ^run(Promise|Effect|With) } }
  bridging-function: { all: [{ matches: function }, { not: { matches: effect-generator } }, { matches: bridge }] }
  # no-promise-in-sync reports it.
  mapper: { matches: { thunk-of: { NAME: { regex: ^map$ } } } }
  options-type: { any: [{ kind: type_identifier }, { kind: nested_type_identifier }], regex: (Options|Config|Plugin|Hooks)$ }
  # A base class, a protocol, a named hook or a library's options ask for a promise.
  by-contract:
    matches: function
    any:
      - inside:
          kind: class_body
          stopBy: { not: { kind: public_field_definition } }
          inside: { has: { kind: class_heritage } }
      - { kind: method_definition, has: { field: name, any: [{ kind: computed_property_name }, { kind: string }] } }
      - inside: { kind: pair, has: { field: key, any: [{ kind: computed_property_name }, { kind: string }] } }
      - inside: { kind: return_statement }
      - inside:
          stopBy: { not: { matches: options } }
          any:
            - { kind: satisfies_expression, has: { matches: options-type } }
            - { kind: variable_declarator, has: { field: type, has: { matches: options-type } } }
  excused: { any: [{ matches: foreign-callback }, { matches: by-contract }, { matches: mapper }, { matches: component-or-hook }] }
  # A file that turns a layer into a handler or a runtime for other code is a boundary, whatever its name.
  gateway:
    kind: call_expression
    has:
      field: function
      any:
        - matches: { effect-api: { MODULE: { regex: \bManagedRuntime$ }, NAME: { regex: ^make$ } } }
        - matches: { effect-api: { MODULE: { regex: \bHttp }, NAME: { regex: ^toWebHandler } } }
  # So is one that a framework calls: server actions, the steps of a workflow, or a route's handlers.
  directive: { kind: expression_statement, has: { kind: string, regex: "^.use (server|step|workflow|cache).$" } }
  route-handler:
    all: [{ any: [{ kind: function_declaration }, { kind: variable_declarator }] }]
    inside: { kind: export_statement, stopBy: { not: { kind: lexical_declaration } } }
    any:
      - has: { field: name, regex: ^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$ }
      - all:
          - has: { field: name, regex: ^(loader|action)$ }
          - has: { kind: type_annotation, regex: (Loader|Action)(Function|Args), stopBy: { kind: statement_block } }
  in-gateway-file:
    inside: { kind: program, stopBy: end, has: { any: [{ matches: gateway }, { matches: directive }, { matches: route-handler }], stopBy: end } }
rule:
  all:
    - matches: raw
    - not:
        any:
          - matches: excused
          - matches: bridge
          - matches: in-wrapper
          - inside: { any: [{ matches: raw }, { matches: excused }, { matches: bridging-function }], stopBy: { matches: effect-generator } }
          - matches: in-gateway-file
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
  - "**/global{-setup,-teardown,Setup,Teardown}.*"
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
