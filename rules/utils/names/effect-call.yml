# A call of `Effect.NAME`.
id: effect-call
language: TypeScript
arguments: [NAME]
utils:
  callee: { matches: { effect: { NAME: { matches: NAME } } } }
rule:
  kind: call_expression
  has: { field: function, matches: callee }
