# Written by "npm run generate". Edit the original under rules/.
id: effect-generator-tsx
language: Tsx
utils: { runner: { any: [ { matches: { effect-tsx: { NAME: { regex: ^(gen|fn|fnUntraced|fnUntracedEager)$ } } } }, { matches: { effect-call-tsx: { NAME: { regex: ^fn$ } } } } ] }, in-place: { kind: generator_function, inside: { kind: arguments, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: member_expression }, { kind: call_expression } ] } }, inside: { has: { field: function, matches: runner } } } } }
rule: { any: [ { matches: in-place }, { matches: named-generator-tsx } ] }
