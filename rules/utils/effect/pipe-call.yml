# `x.pipe(…)` or `pipe(x, …)`.
id: pipe-call
language: TypeScript
utils:
  alias:
    any:
      - matches: { effect-module: { MODULE: { regex: ^pipe$ } } }
      - matches: { effect-api: { MODULE: { regex: \bFunction$ }, NAME: { regex: ^pipe$ } } }
rule:
  kind: call_expression
  has:
    field: function
    any:
      - { kind: member_expression, has: { field: property, regex: ^pipe$ } }
      - { kind: identifier, regex: ^pipe$ }
      - matches: alias
