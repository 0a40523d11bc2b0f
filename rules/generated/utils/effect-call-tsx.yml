# Written by "npm run generate". Edit the original under rules/.
id: effect-call-tsx
language: Tsx
arguments:
  - NAME
utils: { callee: { matches: { effect-tsx: { NAME: { matches: NAME } } } } }
rule: { kind: call_expression, has: { field: function, matches: callee } }
