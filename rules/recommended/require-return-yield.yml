id: require-return-yield
language: TypeScript
severity: error
message: Put `return` before this yield*, which never comes back.
note: |
  A failing `yield*` does stop the generator, but TypeScript cannot know that. Without `return` it does not narrow types
  in the code that follows, and takes that code to be reachable.

  Bad:
  ```ts
  import { Effect } from "effect"
  import { OutOfStock } from "./errors.js"

  export const reserve = Effect.fn("reserve")(function* (sku: string, left: number | undefined) {
    if (left === undefined) {
      yield* new OutOfStock({ sku })
    }
    return left
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { OutOfStock } from "./errors.js"

  export const reserve = Effect.fn("reserve")(function* (sku: string, left: number | undefined) {
    if (left === undefined) {
      return yield* new OutOfStock({ sku })
    }
    return left
  })
  ```
metadata:
  summary: "a `yield*` of a failure, as a statement with no `return`"
  roles: [interior, boundary, test]
  fix: { safety: safe, does: "adds the `return`." }
  trigger: (?<!\breturn )\byield\s*\*[\s(]*(?:/|new\b|Effect\s*\.\s*(?:fail|die|interrupt))
utils:
  ending:
    any:
      - matches: { effect-call: { NAME: { regex: ^(fail|failSync|failCause|failCauseSync|die|dieSync|dieMessage)$ } } }
      - matches: { effect: { NAME: { regex: ^interrupt$ } } }
      - { kind: new_expression, has: { field: constructor, regex: Error$ } }
      - matches: new-failure
      - { kind: parenthesized_expression, has: { matches: ending } }
  # Nearly every class that can be yielded is an error. Code after the statement, or the class itself, may say otherwise.
  new-failure:
    kind: new_expression
    all:
      - has: { field: constructor, pattern: $CLASS }
      - inside:
          kind: expression_statement
          stopBy: { kind: expression_statement }
          not: { precedes: { stopBy: end, regex: "^[^/}]", not: { kind: break_statement } } }
    not:
      inside:
        kind: program
        stopBy: end
        has:
          kind: class_declaration
          stopBy: { not: { kind: export_statement } }
          has: { field: name, pattern: $CLASS }
          not: { has: { kind: class_heritage, regex: Error } }
rule:
  kind: expression_statement
  all:
    - has: { matches: yield-star, has: { matches: ending } }
    - matches: in-generator
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
