id: no-return-effect-in-gen
language: TypeScript
severity: error
message: Write `return yield*` here. As written the generator succeeds with an Effect that nobody runs.
note: |
  What a generator returns is its success value. Returning `Effect.fail(…)` does not fail: the caller gets a success that
  holds an Effect. So it is with `return new SomeError(…)`. A result that is flattened or yielded later, or declared as an
  `Effect<Effect<…>>`, is left alone.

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
  category: bug
  summary: "an Effect or a new error returned from a generator without `yield*`"
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "adds `yield*` before the Effect." }
utils:
  method: { any: [{ kind: method_definition }, { kind: pair, has: { field: value, matches: function } }] }
  immediate:
    any:
      - matches: { effect-call: { NAME: { regex: ^(fail|die|succeed|log) } } }
        not: { has: { field: arguments, has: { kind: object, has: { matches: method } } } }
      - matches: { effect: { NAME: { regex: ^(void|succeedNone|interrupt)$ } } }
  # A service, a middleware or the pull of a stream is often itself an Effect, built once by a generator.
  builds-service:
    inside:
      stopBy: { any: [{ kind: statement_block }, { kind: pair }] }
      any:
        - { kind: pair, has: { field: key, regex: ^(effect|scoped|make)$ } }
        - kind: call_expression
          has: { field: function, regex: "^[A-Za-z.]*(Layer[.]|[tT]oLayer|[mM]iddleware|Pull|fromTransform)" }
        - { kind: variable_declarator, has: { field: name, regex: "^make$|^(make|create|build).*(Effect|Handler|App|Task|Runner|Pull)$|[mM]iddleware" } }
  meant:
    any:
      - matches: { waived: { CHECK: { regex: returnEffectInGen } } }
      - inside: { all: [{ matches: function }, { matches: nesting-is-meant }], stopBy: { matches: function } }
  may-be-meant:
    any:
      - { matches: builds-service, kind: generator_function }
      - matches: { result-is: { FATE: { regex: ^built$ } } }
      # Alchemy's resources start in two phases, and the first gives the Effect of the second.
      - matches: { in-file-importing: { SOURCE: { regex: "^alchemy(-effect)?(/|$)" } } }
        not: { inside: { matches: function, stopBy: end } }
  returned:
    any:
      - matches: new-effect-error
      - all:
          - matches: known-effect
          - not: { any: [{ kind: yield_expression }, { matches: is-cached }] }
          - any:
              - matches: immediate
              - not: { inside: { all: [{ matches: function }, { matches: may-be-meant }], stopBy: { matches: function } } }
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
