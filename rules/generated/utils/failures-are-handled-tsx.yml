# Written by "npm run generate". Edit the original under rules/.
id: failures-are-handled-tsx
language: Tsx
utils: { handler: { matches: { effect-tsx: { NAME: { regex: ^(catch|catchAll|catchTags?|catchIf|catchSome|mapError|tapError|orElse|orElseSucceed|orElseFail|ignore|option|either|result|retry)$ } } } }, step: { any: [ { matches: handler }, { kind: call_expression, has: { field: function, matches: handler } } ] } }
rule: { inside: { kind: member_expression, field: object, inside: { matches: pipe-call-tsx, has: { field: arguments, has: { all: [ { matches: step }, { matches: first-tsx } ] } } } } }
