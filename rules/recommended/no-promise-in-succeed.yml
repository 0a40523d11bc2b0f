id: no-promise-in-succeed
language: TypeScript
severity: error
message: Wrap this promise in Effect.tryPromise(() => …) in place of Effect.succeed. As written nothing waits for it.
note: |
  `Effect.succeed` takes the promise itself as its result. The work starts when the Effect is built and not when it is run,
  the next step does not wait for it, and a rejection is never caught. An Effect declared as an `Effect<Promise<…>>` is left
  alone.

  Bad:
  ```ts
  import { Effect } from "effect"
  import { PaymentError } from "./errors.js"
  declare const charge: () => Promise<number>

  export const pay = Effect.succeed(charge())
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
  summary: a promise given to `Effect.succeed`
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "uses `Effect.promise`, which starts the work when the Effect runs." }
rule:
  all:
    - matches: { effect-call: { NAME: { regex: ^succeed$ } } }
    - has: { field: arguments, has: { matches: promise } }
  not:
    any:
      - inside: { kind: variable_declarator, has: { field: type, regex: "Effect<[ \\n]*Promise<" } }
      - has: { field: type_arguments, regex: Promise< }
      - matches: { result-is: { FATE: { regex: ^(taken|built)$ } } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
