id: no-return-effect-in-gen
language: TypeScript
severity: error
message: Write `return yield*` here. As written the generator succeeds with an Effect that nobody runs.
note: |
  What a generator returns is its success value. Returning `Effect.fail(…)` does not fail: the caller gets a success that
  holds an Effect.

  Bad:
  ```ts
  import { Effect } from "effect"
  import { OutOfStock } from "./errors.js"

  export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
    if (left === 0) return Effect.fail(new OutOfStock({ sku }))
    return left - 1
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { OutOfStock } from "./errors.js"

  export const reserve = Effect.fn("reserve")(function* (sku: string, left: number) {
    if (left === 0) return yield* Effect.fail(new OutOfStock({ sku }))
    return left - 1
  })
  ```
metadata:
  summary: "an Effect returned from a generator without `yield*`"
  roles: [interior, boundary, test]
  statement: returns
  trigger: \breturn\b(?! yield\b)
  fix: { safety: unsafe, does: "adds `yield*` before the Effect." }
utils:
  immediate:
    any:
      - matches: { effect-call: { NAME: { regex: ^(fail|die|succeed|log) } } }
      - matches: { effect: { NAME: { regex: ^(void|succeedNone|interrupt)$ } } }
  flatten: { matches: { effect: { NAME: { regex: ^flatten$ } } } }
  flattened:
    inside:
      kind: call_expression
      stopBy: { any: [{ matches: function }, { kind: statement_block }, { kind: pair }] }
      any: [{ has: { field: function, matches: flatten } }, { has: { field: arguments, has: { matches: flatten } } }]
  # A service, a middleware or the pull of a stream is often itself an Effect, built once by a generator.
  builds-service:
    inside:
      stopBy: { any: [{ kind: statement_block }, { kind: pair }] }
      any:
        - { kind: pair, has: { field: key, regex: ^(effect|scoped|make)$ } }
        - kind: call_expression
          has: { field: function, regex: "^[A-Za-z.]*(Layer[.]|[tT]oLayer|[mM]iddleware|Pull|fromTransform)" }
        - { kind: variable_declarator, has: { field: name, regex: "^make$|^(make|create|build).*(Effect|Handler|App|Task|Runner|Pull)$|[mM]iddleware" } }
  # The declared type, or a comment, says that the result is to be an Effect.
  meant:
    any:
      - matches: { waived: { CHECK: { regex: returnEffectInGen } } }
      - inside:
          matches: function
          stopBy: { matches: function }
          any:
            - matches: flattened
            - has: { field: return_type, regex: "Return<[ \\n]*(Effect[.])?Effect<" }
            - inside:
                kind: variable_declarator
                stopBy: { any: [{ matches: function }, { kind: statement_block }] }
                has: { field: type, regex: "Effect<[ \\n]*(Effect[.])?Effect<" }
  returned:
    any:
      - all:
          - matches: builds-effect
          - any:
              - matches: immediate
              # What becomes of the result of a named generator is not in sight.
              - not: { inside: { any: [{ matches: builds-service, kind: generator_function }, { matches: named-generator }], stopBy: { matches: function } } }
      - { kind: parenthesized_expression, has: { matches: returned } }
      - matches: { wrapped: { VALUE: { matches: immediate } } }
      - { kind: binary_expression, has: { field: right, matches: returned } }
      - kind: ternary_expression
        any: [{ has: { field: consequence, matches: returned } }, { has: { field: alternative, matches: returned } }]
rule:
  kind: return_statement
  all:
    - has: { matches: returned }
    - matches: in-generator
  not: { matches: meant }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
