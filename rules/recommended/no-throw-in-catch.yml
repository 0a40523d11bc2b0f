id: no-throw-in-catch
language: TypeScript
severity: error
message: Return this error in place of throwing it. The catch of Effect.try and Effect.tryPromise maps an error, and a throw from it is a defect. If a defect is meant, use Effect.promise or Effect.sync.
note: |
  What the `catch` of `Effect.try` or `Effect.tryPromise` returns becomes the failure. What it throws becomes a defect, which
  is missing from the error type and which `catchTag` and `retry` pass by. A `catch` that returns the errors it knows and
  rethrows the rest is left alone.

  Bad:
  ```ts
  import { Effect } from "effect"
  import { PaymentError } from "./errors.js"
  declare const charge: () => Promise<number>

  export const pay = Effect.tryPromise({
    try: charge,
    catch: (cause) => {
      throw new PaymentError({ cause })
    }
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { PaymentError } from "./errors.js"
  declare const charge: () => Promise<number>

  export const pay = Effect.tryPromise({
    try: charge,
    catch: (cause) => new PaymentError({ cause })
  })
  ```
metadata:
  category: bug
  summary: a `throw` in the `catch` of `Effect.try` or `Effect.tryPromise`
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "returns the error." }
utils:
  rethrows-the-rest:
    has: { kind: identifier }
    inside: { stopBy: { matches: function }, matches: function, has: { field: body, has: { kind: return_statement, stopBy: { matches: function } } } }
rule:
  kind: throw_statement
  inside:
    stopBy: { matches: function }
    all: [{ matches: plain-function }, { matches: try-handler }]
  not:
    any:
      - matches: rethrows-the-rest
      # One that the handler catches itself goes no further.
      - inside: { kind: try_statement, stopBy: { matches: function } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
