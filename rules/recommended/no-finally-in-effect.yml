id: no-finally-in-effect
language: TypeScript
severity: error
message: Move this clean-up to Effect.ensuring or Effect.acquireRelease. A finally block, or the disposal of a `using`, is skipped when a yield* fails.
note: |
  When a yielded Effect fails or is interrupted, Effect abandons the generator without resuming it. Its `finally` block
  never runs, in just the cases that it was written for. Nor is what a `using` declaration holds disposed of.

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
  category: bug
  summary: "`try`/`finally` or `using` around a `yield*` in a generator"
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "moves the clean-up to `Effect.ensuring`." }
utils:
  # Asking for a service neither fails nor waits.
  yields: { has: { matches: yield-star, not: { has: { matches: { is: { KIND: { regex: ^service$ } } } } }, stopBy: { matches: function } } }
rule:
  all:
    - any:
        - { kind: try_statement, has: { field: body, matches: yields }, not: { has: { kind: catch_clause } } }
        - kind: expression_statement
          regex: "^using[ \t]+[A-Za-z_$]"
          precedes: { matches: yields, not: { matches: function }, stopBy: end }
    - matches: in-generator
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
