id: no-floating-effect
language: TypeScript
severity: error
message: Run this Effect with yield*, or return it. As written it is built and dropped, so it does nothing.
note: |
  An Effect only describes work. Nothing happens until it is yielded, returned to a caller or handed to a runner.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const ship = Effect.gen(function* () {
    Effect.log("Shipped")
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"

  export const ship = Effect.gen(function* () {
    yield* Effect.log("Shipped")
  })
  ```
metadata:
  summary: a statement that builds an Effect and drops it
  statement: drops
  roles: [interior, boundary, test]
  fix: { safety: safe, does: "in a generator, yields the Effect. Only a log is yielded without `--unsafe`." }
utils:
  dropped:
    any:
      - matches: builds-effect
      - { any: [{ kind: parenthesized_expression }, { kind: await_expression }], has: { matches: dropped } }
      - { kind: binary_expression, has: { field: right, matches: dropped } }
      - kind: ternary_expression
        any: [{ has: { field: consequence, matches: dropped } }, { has: { field: alternative, matches: dropped } }]
rule:
  kind: expression_statement
  all:
    - has: { matches: dropped }
  # A test of types builds an Effect only to see the compiler refuse it.
  not:
    any:
      - follows: { kind: comment, regex: "@ts-expect-error" }
      - matches: { waived: { CHECK: { regex: floatingEffect } } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
