id: no-promise-in-sync
language: TypeScript
severity: error
message: Wrap this promise in Effect.tryPromise, and chain it with Effect.flatMap if it follows another Effect. As written nothing waits for it.
note: |
  `Effect.sync`, `Effect.try` and `Effect.map` take the promise itself as their result. The next step starts before the work
  has finished, and a rejection is never caught. A promise that is handed on or awaited later, or declared as the result, is left alone.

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
  category: bug
  summary: "a function that gives a promise, passed to `Effect.sync`, `Effect.try` or `Effect.map`"
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "uses `Effect.promise` for `sync`, `tryPromise` for `try`, and `flatMap` with `promise` for `map`." }
utils:
  promise-type: { kind: generic_type, has: { field: name, regex: ^Promise$ } }
  promises: { has: { field: return_type, regex: Promise, has: { matches: promise-type } } }
  gives-promise:
    any:
      - matches: plain-function
        any:
          - matches: async-function
          - matches: promises
          - has:
              field: body
              any:
                - matches: promise
                - { kind: statement_block, has: { kind: return_statement, stopBy: { matches: function }, has: { matches: promise } } }
      - matches: { gives-on-a-path: { KIND: { regex: ^Promise$ } } }
  takes-promise:
    has:
      field: arguments
      any:
        - has: { all: [{ matches: last }, { matches: { wrapped: { VALUE: { matches: gives-promise } } } }] }
        - has:
            kind: object
            has:
              any:
                - { kind: pair, all: [{ has: { field: key, regex: "^['\"]?try['\"]?$" } }, { has: { field: value, matches: gives-promise } }] }
                - { kind: method_definition, has: { field: name, regex: ^try$ }, matches: gives-promise }
rule:
  kind: call_expression
  all:
    - matches: { effect-call: { NAME: { regex: ^(sync|try|map)$ } } }
    - matches: takes-promise
    - not: { matches: { result-is: { FATE: { regex: ^taken$ } } } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
