id: no-floating-effect
language: TypeScript
severity: error
message: Run this Effect with yield*, or return it. As written it is built and dropped, so it does nothing.
note: |
  An Effect only describes work. Nothing happens until it is yielded, returned to a caller or handed to a runner. That also
  holds for your own functions and services, an `sql` template, a Drizzle query, a `Stream`, a new error,
  and the callback of an array's `forEach`.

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
  category: bug
  summary: a statement that builds an Effect, a Stream or an error and drops it
  roles: [interior, boundary, test]
  fix: { safety: safe, does: "in a generator, yields the Effect, and turns a `forEach` into `Effect.forEach`. Only a log is yielded without `--unsafe`." }
  everyFile: true
utils:
  plainly-dropped:
    any:
      - matches: builds-effect
      - { any: [{ kind: parenthesized_expression }, { kind: await_expression }], has: { matches: plainly-dropped } }
  loop:
    all:
      - matches: { method-call: { NAME: { regex: ^(forEach|map|flatMap)$ } } }
      - has: { field: arguments, has: { all: [{ matches: first }, { matches: gives-effect }] } }
  array-loop:
    kind: call_expression
    all:
      - has: { field: function, matches: { effect-api: { MODULE: { regex: \bArray$ }, NAME: { regex: ^(forEach|map)$ } } } }
      - has: { field: arguments, has: { all: [{ matches: last }, { matches: gives-effect }] } }
  idle:
    any: [{ kind: call_expression }, { kind: identifier }, { kind: member_expression }, { kind: subscript_expression }]
    matches: { is: { KIND: { regex: ^(Effect|Stream|EffectOrStream)$ } } }
  dropped:
    any:
      - matches: plainly-dropped
      - matches: idle
      - { kind: call_expression, any: [{ matches: builds-query }, { matches: yielded-elsewhere }] }
      - matches: loop
      - matches: array-loop
      - { matches: pipe-call, has: { field: arguments, has: { all: [{ matches: last }, { matches: array-loop }] } } }
      - matches: new-effect-error
      - { any: [{ kind: parenthesized_expression }, { kind: non_null_expression }], has: { matches: dropped } }
      - { kind: as_expression, matches: { is: { KIND: { regex: ^Effect$ } } }, has: { kind: call_expression } }
      - { kind: binary_expression, has: { field: right, matches: dropped } }
      - kind: ternary_expression
        any: [{ has: { field: consequence, matches: dropped } }, { has: { field: alternative, matches: dropped } }]
  # `expect(() => { … }).toThrow()` is about what building it does.
  expected-to-throw:
    inside:
      stopBy: { matches: function }
      matches: plain-function
      inside: { kind: arguments, inside: { has: { field: function, regex: "^expect$|[tT]hrows?$" } } }
rule:
  kind: expression_statement
  all:
    - has: { matches: dropped }
  not:
    any:
      # A test of types builds an Effect only to see what the compiler makes of it.
      - matches: in-type-test
      # A page of docs may show an Effect at its top level, and leave running it to the reader.
      - { inside: { kind: program }, matches: in-docs }
      - inside: { kind: statement_block, inside: { kind: if_statement, field: consequence, has: { field: condition, regex: "^[(]false( as [a-z]+)?[)]$" } } }
      - follows: { kind: comment, regex: "@ts-expect-error" }
      - has: { kind: comment, regex: "@ts-expect-error", stopBy: { kind: statement_block } }
      - matches: expected-to-throw
      - matches: { waived: { CHECK: { regex: floatingEffect } } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
