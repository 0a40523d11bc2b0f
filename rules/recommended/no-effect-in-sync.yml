id: no-effect-in-sync
language: TypeScript
severity: error
message: This wraps an Effect in another, and the inner one never runs. Use Effect.flatMap in place of map, Effect.suspend in place of sync, and the Effect itself in place of succeed. From mapError or a catch, return the plain error.
note: |
  `Effect.map`, `sync`, `try` and `succeed` take what they are given as the result, and `mapError` and a `catch` take it as
  the error. An Effect given to them is not run, so `map(() => Effect.fail(error))` succeeds. A result that is flattened or
  yielded later, or declared as an `Effect<Effect<…>>`, is left alone.

  Bad:
  ```ts
  import { Effect } from "effect"
  import { OutOfStock } from "./errors.js"
  declare const stock: Effect.Effect<number>

  export const reserve = stock.pipe(
    Effect.map((left) => (left > 0 ? left - 1 : Effect.fail(new OutOfStock({ sku: "tea" }))))
  )
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { OutOfStock } from "./errors.js"
  declare const stock: Effect.Effect<number>

  export const reserve = stock.pipe(
    Effect.flatMap((left) => (left > 0 ? Effect.succeed(left - 1) : Effect.fail(new OutOfStock({ sku: "tea" }))))
  )
  ```
metadata:
  category: bug
  summary: an Effect that becomes the result or the error of `Effect.map`, `sync`, `try`, `succeed` or `mapError`
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "uses `flatMap` for `map` and `suspend` for `sync`, and drops a needless `succeed` or `fail`." }
utils:
  last-gives-effect: { has: { field: arguments, has: { all: [{ matches: last }, { matches: gives-effect }] } } }
  # A combinator such as `Effect.provide(…)` takes an Effect, so the result was one already.
  maps-inner-effect:
    has:
      field: arguments
      has: { all: [{ matches: last }, { matches: { effect-call: { NAME: { not: { regex: ^fn(Untraced)?$ } } } } }] }
  as-result:
    all:
      - matches: { effect-call: { NAME: { regex: ^(map|sync|try)$ } } }
      - any:
          - matches: last-gives-effect
          - has: { field: arguments, has: { kind: object, has: { any: [{ matches: try-pair }, { matches: try-method }] } } }
    not: { any: [{ matches: nesting-is-meant }, { matches: maps-inner-effect }, { matches: { result-is: { FATE: { regex: ^built$ } } } }] }
  try-pair: { kind: pair, all: [{ has: { field: key, regex: ^try$ } }, { has: { field: value, matches: gives-effect } }] }
  try-method: { kind: method_definition, has: { field: name, regex: ^try$ }, matches: gives-effect }
  discarded:
    any:
      - inside: { matches: yield-star, inside: { kind: expression_statement } }
      - matches: { result-is: { FATE: { regex: ^lost$ } } }
  as-constant:
    all:
      - matches: { effect-call: { NAME: { regex: ^succeed$ } } }
      - has: { field: arguments, has: { matches: known-effect } }
      - matches: discarded
  handler: { all: [{ matches: try-handler }, { matches: gives-effect }] }
  as-error:
    any:
      - all: [{ matches: { effect-call: { NAME: { regex: ^mapError$ } } } }, { matches: last-gives-effect }]
      - all:
          - matches: { effect-call: { NAME: { regex: ^(try|tryPromise)$ } } }
          - has: { field: arguments, has: { kind: object, has: { any: [{ matches: handler }, { has: { field: value, matches: handler } }] } } }
rule:
  kind: call_expression
  any: [{ matches: as-result }, { matches: as-constant }, { matches: as-error }]
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
