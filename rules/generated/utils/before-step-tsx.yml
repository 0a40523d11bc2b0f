# Written by "npm run generate". Edit the original under rules/.
id: before-step-tsx
language: Tsx
arguments:
  - STEP
utils: { step: { any: [ { matches: STEP }, { kind: call_expression, has: { field: function, matches: STEP } } ] }, chain: { any: [ { inside: { kind: parenthesized_expression, matches: chain } }, { inside: { kind: member_expression, field: object, inside: { kind: call_expression, any: [ { has: { field: arguments, has: { matches: step } } }, { matches: chain } ] } } }, { inside: { kind: arguments }, any: [ { precedes: { matches: step, stopBy: end } }, { inside: { inside: { any: [ { matches: step }, { matches: chain } ] } } } ] } ] } }
rule: { matches: chain }
