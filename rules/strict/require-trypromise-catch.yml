id: require-trypromise-catch
language: TypeScript
severity: error
message: "Pass Effect.tryPromise an object, { try, catch }, whose catch makes a tagged error."
note: |
  Without `catch`, every rejection becomes the same unknown error. Callers cannot tell one failed call from another, or
  recover from one with `Effect.catchTag`. A call whose next steps map or handle the error is left alone.

  Bad:
  ```ts
  import { Effect } from "effect"
  declare const charge: () => Promise<number>

  export const pay = Effect.tryPromise(() => charge())
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { PaymentError } from "./errors.js"
  declare const charge: () => Promise<number>

  export const pay = Effect.tryPromise({ try: () => charge(), catch: (cause) => new PaymentError({ cause }) })
  ```
metadata:
  summary: "`Effect.tryPromise` with no `catch`"
  roles: [interior, boundary]
utils:
  maps-error: { matches: { effect-call: { NAME: { regex: ^(mapError|mapBoth)$ } } } }
rule:
  kind: call_expression
  all:
    - matches: { effect-call: { NAME: { regex: ^tryPromise$ } } }
    - has: { field: arguments, has: { matches: plain-function } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e}/**"
