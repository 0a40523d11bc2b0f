id: no-gen-adapter
language: TypeScript
severity: error
message: Remove the adapter parameter, and yield* each Effect directly.
note: |
  The adapter dates from before an Effect could be yielded directly. Effect 3 deprecates it. Effect 4 no longer passes it,
  so calling it is a defect.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const total = Effect.gen(function* (_) {
    return yield* _(Effect.succeed(20))
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"

  export const total = Effect.gen(function* () {
    return yield* Effect.succeed(20)
  })
  ```
metadata:
  category: bug
  summary: "the adapter parameter of `Effect.gen`"
  roles: [interior, boundary, test]
  fix: { safety: safe, does: "removes the adapter, and yields each Effect directly." }
rule:
  any: [{ kind: required_parameter }, { kind: optional_parameter }]
  has: { field: pattern, kind: identifier }
  inside:
    kind: formal_parameters
    inside: { matches: { generator-of: { NAME: { regex: ^gen$ } } } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
