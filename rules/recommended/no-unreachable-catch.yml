id: no-unreachable-catch
language: TypeScript
severity: error
message: Use Effect.tryPromise in place of Effect.promise, or Effect.try in place of Effect.sync. They make a rejection or a throw a defect, which this handler never sees.
note: |
  `Effect.promise` and `Effect.sync` promise not to fail. When they reject or throw all the same, that is a defect: a handler
  of failures is skipped, a retry does not happen, and the fiber dies. Handlers of causes and defects do see it, and are left
  alone.

  Bad:
  ```ts
  import { Effect } from "effect"
  import { PaymentError } from "./errors.js"
  declare const charge: () => Promise<number>

  export const pay = Effect.promise(charge).pipe(Effect.mapError((cause) => new PaymentError({ cause })))
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { PaymentError } from "./errors.js"
  declare const charge: () => Promise<number>

  export const pay = Effect.tryPromise({ try: charge, catch: (cause) => new PaymentError({ cause }) })
  ```
metadata:
  category: bug
  summary: a handler of failures put straight on `Effect.promise` or `Effect.sync`
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "uses `tryPromise` for `promise` and `try` for `sync`, where the handler takes any error." }
rule:
  all:
    - matches: { effect-call: { NAME: { regex: ^(promise|sync)$ } } }
    - matches: failures-are-handled
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
