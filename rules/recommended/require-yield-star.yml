id: require-yield-star
language: TypeScript
severity: error
message: Write yield* in place of yield.
note: |
  Effect gets at a value through `yield*`. With a bare `yield` the fiber dies in Effect 3, and in Effect 4 the result
  loses its type.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const total = Effect.gen(function* () {
    const price = yield Effect.succeed(20)
    return price
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"

  export const total = Effect.gen(function* () {
    const price = yield* Effect.succeed(20)
    return price
  })
  ```
metadata:
  category: bug
  summary: "`yield` without `*` in a generator"
  roles: [interior, boundary, test]
  fix: { safety: safe, does: "adds the `*`." }
rule:
  kind: yield_expression
  not: { matches: yield-star }
  matches: in-generator
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
