id: no-effect-in-plain-test
language: TypeScript
severity: error
message: Run this test with it.effect or it.live from @effect/vitest, or return Effect.runPromise(…). As written it passes without running its Effect.
note: |
  Vitest waits for a promise that a test returns, and ignores anything else. An Effect that it is handed never runs, so the
  test passes whatever its assertions would have said.

  Bad:
  ```ts
  // test/price.test.ts
  import { Effect } from "effect"
  import { expect, it } from "vitest"
  declare const price: Effect.Effect<number>

  const check = Effect.map(price, (cents) => expect(cents).toBe(300))

  it("costs three dollars", () => check)
  ```

  Good:
  ```ts
  // test/price.test.ts
  import { Effect } from "effect"
  import { expect, it } from "vitest"
  declare const price: Effect.Effect<number>

  const check = Effect.map(price, (cents) => expect(cents).toBe(300))

  it("costs three dollars", () => Effect.runPromise(check))
  ```
metadata:
  category: bug
  summary: an Effect returned from the callback of Vitest's `it` or `test`
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "uses `it.effect` where `it` comes from `@effect/vitest`, and otherwise `Effect.runPromise`." }
  everyFile: true
utils:
  # The `it` of `layer(…)("name", (it) => …)` is plain too.
  given-by-layer:
    kind: identifier
    regex: ^it$
    inside:
      stopBy: { has: { field: parameters, regex: "[(, ]it[),: ]" } }
      kind: arrow_function
      has: { field: parameters, regex: "^[(]it[)]$" }
      inside:
        inside:
          has:
            field: function
            has: { field: function, matches: { package-export: { SOURCE: { regex: ^@effect/vitest$ }, NAME: { regex: "^(it[.])?layer$" } } } }
  # It stands in for a test that is not written, and so has no assertion to lose.
  placeholder: { kind: arrow_function, has: { field: body, matches: { effect: { NAME: { regex: ^void$ } } } } }
  test-name:
    any:
      - matches:
          package-export:
            SOURCE: { regex: ^(@effect/)?vitest$ }
            NAME: { regex: "^(it|test)([.](only|skip|concurrent|sequential|fails|each|for|skipIf|runIf|extend))*$" }
      - matches: given-by-layer
  plain-test:
    any: [{ matches: test-name }, { kind: call_expression, has: { field: function, matches: test-name } }]
rule:
  kind: call_expression
  all:
    - has: { field: function, matches: plain-test }
    - has:
        field: arguments
        has:
          not: { any: [{ matches: first }, { matches: placeholder }] }
          any: [{ matches: gives-effect }, { matches: async-gives-effect }]
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
