id: prefer-effect-fn
language: TypeScript
severity: error
message: "Define this function with Effect.fn(\"name\")(function* (…) { … }), or with Effect.fnUntraced where a span would cost too much."
note: |
  `Effect.fn` gives each call a span with the function's name, and saves a level of nesting. Callbacks and class methods are
  left alone.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const ship = (sku: string) =>
    Effect.gen(function* () {
      yield* Effect.log("Shipping", sku)
    })
  ```

  Good:
  ```ts
  import { Effect } from "effect"

  export const ship = Effect.fn("ship")(function* (sku: string) {
    yield* Effect.log("Shipping", sku)
  })
  ```
metadata:
  category: convention
  summary: "a named function that only returns `Effect.gen`"
  roles: [interior, boundary]
  fix: { safety: unsafe, does: "rewrites the function with `Effect.fn`, which adds a span." }
utils:
  gen:
    all:
      - matches: { effect-call: { NAME: { regex: ^gen$ } } }
      # A leading argument binds `this`.
      - has: { field: arguments, has: { kind: generator_function, matches: first } }
  span: { matches: { effect-call: { NAME: { regex: ^withSpan$ } } } }
  body:
    any:
      - matches: gen
      - { kind: parenthesized_expression, has: { matches: gen } }
      - kind: call_expression
        all:
          - has: { field: function, all: [{ has: { field: property, regex: ^pipe$ } }, { has: { field: object, matches: gen } }] }
          - has: { field: arguments, has: { all: [{ matches: span }, { matches: last }] } }
  # The keys of `Effect.catchTags`, `Option.match` and their like name cases, not functions.
  case-name: { regex: "^(['\"]|[A-Z]|(on[A-Z].*|try|catch|orElse|while|until)$)" }
rule:
  all:
    - any:
        - { kind: function_declaration, not: { follows: { kind: function_signature } } }
        - any: [{ kind: arrow_function }, { kind: function_expression }]
          inside:
            any:
              - kind: variable_declarator
              - { kind: pair, not: { has: { field: key, matches: case-name } } }
        - { kind: method_definition, inside: { kind: object }, not: { has: { field: name, matches: case-name } } }
    - matches: { only-returns: { VALUE: { matches: body } } }
    - not:
        any:
          - matches: async-function
          - has: { regex: ^get$, precedes: { kind: property_identifier } }
          - inside: { kind: export_statement, follows: { has: { kind: function_signature } } }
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
