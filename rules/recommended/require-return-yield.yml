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
  category: bug
  summary: "a `yield*` of a failure, as a statement with no `return`"
  roles: [interior, boundary, test]
  fix: { safety: safe, does: "adds the `return`." }
utils:
  ending:
    any:
      - matches: { effect-call: { NAME: { regex: ^(fail|failSync|failCause|failCauseSync|die|dieSync|dieMessage)$ } } }
      - matches: { effect: { NAME: { regex: ^interrupt$ } } }
      - { kind: new_expression, has: { field: constructor, regex: Error$ } }
      - matches: new-failure
      - matches: new-effect-error
      - kind: call_expression
        not: { matches: in-stable-effect-4 }
        has:
          field: function
          any:
            - matches: { effect-api: { MODULE: { regex: \bOption$ }, NAME: { regex: ^none$ } } }
            - matches: { effect-api: { MODULE: { regex: \bEither$ }, NAME: { regex: ^left$ } } }
      - { matches: transparent, has: { matches: ending } }
  # Requests can be yielded too. A class with any other name is an error if its declaration or its module says so.
  # Failing that, it is taken for one where the statement is all that a branch has left to do.
  new-failure:
    kind: new_expression
    all:
      - has: { field: constructor, pattern: $CLASS }
      - any:
          - inside: { kind: program, stopBy: end, has: { matches: declares-error, stopBy: { not: { kind: export_statement } } } }
          - has: { field: constructor, regex: "(Exception|Failure)$|^[A-Za-z]*[eE]rrors?[.]" }
          - inside: { matches: ends-branch, stopBy: { kind: expression_statement } }
            not: { inside: { kind: program, stopBy: end, has: { matches: declares-class, stopBy: { not: { kind: export_statement } } } } }
  declares-class: { kind: class_declaration, has: { field: name, pattern: $CLASS } }
  declares-error:
    any:
      - { matches: declares-class, has: { kind: class_heritage, regex: "^extends [A-Za-z.]*Error" } }
      - kind: import_statement
        all: [{ has: { field: source, regex: "(?i)error" } }, { has: { kind: identifier, pattern: $CLASS, stopBy: end } }]
  ends-branch:
    kind: expression_statement
    not: { precedes: { stopBy: end, regex: "^[^/}]", not: { any: [{ kind: break_statement }, { kind: else_clause }] } } }
    inside:
      any: [{ kind: if_statement }, { kind: else_clause }, { kind: switch_case }, { kind: switch_default }]
      stopBy: { not: { kind: statement_block } }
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
