id: no-promise-in-sync
language: TypeScript
severity: error
message: Wrap this promise in Effect.tryPromise, and chain it with Effect.flatMap if it follows another Effect. As written nothing waits for it.
note: |
  `Effect.sync`, `Effect.try` and `Effect.map` take the promise itself as their result. The next step starts before the work
  has finished, and a rejection is never caught. An Effect that goes to a function of the same file whose
  parameter is an `Effect<Promise<…>>` is left alone.

  Bad:
  ```ts
  import { Effect } from "effect"
  declare const charge: () => Promise<number>

  export const pay = Effect.sync(async () => await charge())
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { PaymentError } from "./errors.js"
  declare const charge: () => Promise<number>

  export const pay = Effect.tryPromise({ try: () => charge(), catch: (cause) => new PaymentError({ cause }) })
  ```
metadata:
  summary: "a function that gives a promise, passed to `Effect.sync`, `Effect.try` or `Effect.map`"
  roles: [interior, boundary, test]
  trigger: \basync\b|Promise|\b(?:fetch|then|import)\s*[(/]
  fix: { safety: unsafe, does: "uses `Effect.promise` for `sync`, `tryPromise` for `try`, and `flatMap` with `promise` for `map`." }
utils:
  promise-class: { matches: { global: { NAME: { regex: ^Promise$ } } } }
  promise-type: { kind: generic_type, has: { field: name, regex: ^Promise$ } }
  promises: { has: { field: return_type, any: [{ matches: promise-type }, { kind: type_annotation, has: { matches: promise-type } }] } }
  async-declaration:
    has: { field: name, pattern: $FUNCTION }
    any:
      - { kind: function_declaration, any: [{ matches: async-function }, { matches: promises }] }
      # A lone signature. Of several overloads, only some may give a promise.
      - { kind: function_signature, matches: promises, inside: { kind: ambient_declaration, not: { matches: overload } } }
      - kind: variable_declarator
        any:
          - has: { field: value, matches: plain-function, any: [{ matches: async-function }, { matches: promises }] }
          - has: { field: type, has: { kind: function_type, matches: promises } }
  same-signature: { has: { kind: function_signature, has: { field: name, pattern: $FUNCTION } } }
  overload: { any: [{ follows: { matches: same-signature } }, { precedes: { matches: same-signature } }] }
  same-name: { pattern: $FUNCTION, matches: binding }
  declaring-scope:
    any:
      - any: [{ kind: statement_block }, { kind: for_statement }, { kind: for_in_statement }, { kind: catch_clause }, { kind: switch_body }]
        has: { matches: same-name, stopBy: { matches: scope-edge } }
      - has: { kind: formal_parameters, has: { matches: same-name, stopBy: { matches: scope-edge } } }
      - has: { field: parameter, pattern: $FUNCTION }
  declared-async:
    kind: identifier
    pattern: $FUNCTION
    inside:
      any: [{ kind: program }, { kind: statement_block }]
      stopBy: { matches: declaring-scope }
      has:
        matches: async-declaration
        stopBy: { not: { any: [{ kind: export_statement }, { kind: ambient_declaration }, { kind: lexical_declaration }] } }
  promise:
    any:
      - { kind: new_expression, has: { field: constructor, matches: promise-class } }
      - matches: { effect-call: { NAME: { regex: ^runPromise(Exit)?$ } } }
      - kind: call_expression
        has:
          field: function
          any:
            - kind: import
            - matches: declared-async
            - matches: { effect-call: { NAME: { regex: ^runPromise(Exit)?With$ } } }
            - matches: { global: { NAME: { regex: ^fetch$ } } }
            - { kind: member_expression, has: { field: property, regex: ^then$ } }
            - all:
                - has: { field: object, matches: promise-class }
                - has: { field: property, regex: ^(resolve|reject|all|allSettled|race|any)$ }
            - all: [{ has: { field: property, regex: ^(catch|finally)$ } }, { has: { field: object, matches: promise } }]
      - { matches: transparent, has: { matches: promise } }
      - kind: ternary_expression
        any: [{ has: { field: consequence, matches: promise } }, { has: { field: alternative, matches: promise } }]
  gives-promise:
    matches: plain-function
    any:
      - matches: async-function
      - matches: promises
      - has:
          field: body
          any:
            - matches: promise
            - { kind: statement_block, has: { kind: return_statement, stopBy: { matches: function }, has: { matches: promise } } }
  takes-promise:
    has:
      field: arguments
      has:
        stopBy: { not: { any: [{ kind: object }, { kind: pair }, { matches: transparent }] } }
        any:
          - all:
              - matches: gives-promise
              - matches: { thunk-of: { NAME: { regex: ^(sync|try|map)$ } } }
          - all:
              - any: [{ inside: { kind: arguments } }, { inside: { kind: pair, has: { field: key, regex: ^try$ } } }]
              - matches: declared-async
  asks-for-promise: { has: { kind: formal_parameters, regex: "Effect<[ \\t\\r\\n]*Promise<" } }
  # A function of this file whose parameter is declared as an Effect of a promise.
  awaiting-helper:
    kind: identifier
    pattern: $HELPER
    inside:
      any: [{ kind: program }, { kind: statement_block }]
      stopBy: end
      has:
        stopBy: { not: { any: [{ kind: export_statement }, { kind: lexical_declaration }] } }
        all:
          - has: { field: name, pattern: $HELPER }
          - any: [{ matches: asks-for-promise }, { has: { field: value, matches: asks-for-promise } }]
  awaited: { matches: { before-step: { STEP: { matches: awaiting-helper } } } }
rule:
  kind: call_expression
  all:
    - matches: { effect-call: { NAME: { regex: ^(sync|try|map)$ } } }
    - matches: takes-promise
    - not: { matches: awaited }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
