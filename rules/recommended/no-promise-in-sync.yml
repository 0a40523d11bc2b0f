id: no-promise-in-sync
language: TypeScript
severity: error
message: Wrap this promise in Effect.tryPromise, and chain it with Effect.flatMap if it follows another Effect. As written nothing waits for it.
note: |
  `Effect.sync`, `Effect.try` and `Effect.map` take the promise itself as their result. The next step starts before the work
  has finished, and a rejection is never caught.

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
  declared-async:
    kind: identifier
    pattern: $FUNCTION
    all:
      - inside:
          kind: program
          stopBy: end
          has:
            stopBy: { not: { any: [{ kind: export_statement }, { kind: lexical_declaration }] } }
            any:
              - { kind: function_declaration, matches: async-function }
              - { kind: variable_declarator, has: { field: value, all: [{ matches: plain-function }, { matches: async-function }] } }
            has: { field: name, pattern: $FUNCTION }
      - not: { matches: declared-locally }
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
      - has: { field: return_type, has: { kind: generic_type, has: { field: name, regex: ^Promise$ } } }
      - has:
          field: body
          any:
            - matches: promise
            - { kind: statement_block, has: { kind: return_statement, stopBy: { matches: function }, has: { matches: promise } } }
rule:
  kind: call_expression
  matches: { effect-call: { NAME: { regex: ^(sync|try|map)$ } } }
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
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
