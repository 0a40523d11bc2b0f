id: no-finally-in-effect
language: TypeScript
severity: error
message: Move this clean-up to Effect.ensuring or Effect.acquireRelease. The finally block is skipped when a yield* fails.
note: |
  When a yielded Effect fails or is interrupted, Effect abandons the generator without resuming it. Its `finally` block
  never runs, in just the cases that it was written for.

  Bad:
  ```ts
  import { Effect } from "effect"
  declare const charge: Effect.Effect<number, Error>
  declare const unlock: () => void

  export const pay = Effect.gen(function* () {
    try {
      return yield* charge
    } finally {
      unlock()
    }
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  declare const charge: Effect.Effect<number, Error>
  declare const unlock: () => void

  export const pay = charge.pipe(Effect.ensuring(Effect.sync(unlock)))
  ```
metadata:
  summary: "`try`/`finally` around a `yield*` in a generator"
  roles: [interior, boundary, test]
  trigger: \bfinally\s*[{/]
  fix: { safety: unsafe, does: "moves the clean-up to `Effect.ensuring`." }
rule:
  kind: try_statement
  all:
    - has: { field: body, has: { matches: yield-star, stopBy: { matches: function } } }
    - matches: in-generator
  not: { has: { kind: catch_clause } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
