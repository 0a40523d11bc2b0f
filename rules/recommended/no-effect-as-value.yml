id: no-effect-as-value
language: TypeScript
severity: error
message: Run this Effect and use its result. Write yield* before it, or outside a generator use Effect.flatMap or Effect.runPromise. As written it never runs.
note: |
  An Effect is an object that describes work. As a condition it is always true, in a string or a log it shows as that object,
  and `await` hands it back unchanged. In none of these places does it run. A test of an Effect that may be absent is left
  alone.

  Bad:
  ```ts
  import { Effect } from "effect"
  declare const isAdmin: Effect.Effect<boolean>

  export const access = Effect.gen(function* () {
    return isAdmin ? "granted" : "denied"
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  declare const isAdmin: Effect.Effect<boolean>

  export const access = Effect.gen(function* () {
    return (yield* isAdmin) ? "granted" : "denied"
  })
  ```
metadata:
  category: bug
  summary: an Effect that is tested, awaited, logged or put in a string
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "in a generator, yields the Effect." }
  everyFile: true
utils:
  sink:
    any:
      - matches: { global-member: { NAME: { regex: "^console[.](log|info|warn|error|debug|trace|table|dir)$" } } }
      - matches: { effect: { NAME: { regex: ^log(Trace|Debug|Info|Warning|Error|Fatal|WithLevel)?$ } } }
      - matches: { effect-api: { MODULE: { regex: \bConsole$ }, NAME: { regex: ^(log|info|warn|error|debug|trace|table|dir)$ } } }
  logical: { kind: binary_expression, has: { field: operator, regex: "^(&&|[|][|])$" } }
  tested:
    any:
      - inside: { field: condition, any: [{ kind: if_statement }, { kind: while_statement }, { kind: do_statement }, { kind: for_statement }, { kind: ternary_expression }] }
      - inside: { kind: unary_expression, has: { field: operator, regex: "^!$" } }
      - inside: { kind: binary_expression, field: left, has: { field: operator, regex: ^&&$ } }
      - inside: { any: [{ kind: parenthesized_expression }, { matches: logical }], matches: tested }
  used:
    any:
      - matches: tested
      # A tag, such as `sql`, decides for itself what its values mean.
      - inside: { kind: template_substitution, inside: { kind: template_string, not: { inside: { kind: call_expression } } } }
      - inside: { any: [{ kind: binary_expression }, { kind: augmented_assignment_expression }], has: { field: operator, regex: "^[+]=?$" } }
      - inside: { kind: arguments, inside: { kind: call_expression, has: { field: function, matches: sink } } }
      - inside: { kind: await_expression }
      - inside: { kind: parenthesized_expression, matches: used }
  # Types leave out that a lookup may find nothing, and a test is how code finds out.
  lookup: { matches: tested, any: [{ kind: subscript_expression }, { matches: may-be-absent }] }
  # Code that asks `Effect.isEffect` doubts the type, and tests for nothing first.
  doubted:
    inside:
      stopBy: { not: { any: [{ kind: unary_expression }, { kind: parenthesized_expression }, { matches: logical }] } }
      matches: logical
      has: { matches: { effect: { NAME: { regex: ^isEffect$ } } }, stopBy: end }
  # no-floating-effect reports this statement.
  dropped: { matches: builds-effect, inside: { kind: await_expression, inside: { kind: expression_statement } } }
rule:
  any: [{ kind: call_expression }, { kind: identifier }, { kind: member_expression }, { kind: subscript_expression }]
  all:
    - matches: used
    - matches: known-effect
  not: { any: [{ matches: lookup }, { matches: doubted }, { matches: dropped }] }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
