# An Effect that goes to a handler of failures before any step that could fail. Syntax shows only the first step of `.pipe`.
id: failures-are-handled
language: TypeScript
utils:
  handler: { matches: { effect: { NAME: { regex: ^(catch|catchAll|catchTags?|catchIf|catchSome|mapError|tapError|orElse|orElseSucceed|orElseFail|ignore|option|either|result|retry)$ } } } }
  step: { any: [{ matches: handler }, { kind: call_expression, has: { field: function, matches: handler } }] }
rule:
  inside:
    kind: member_expression
    field: object
    inside: { matches: pipe-call, has: { field: arguments, has: { all: [{ matches: step }, { matches: first }] } } }
