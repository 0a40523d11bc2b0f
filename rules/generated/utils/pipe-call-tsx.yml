# Written by "npm run generate". Edit the original under rules/.
id: pipe-call-tsx
language: Tsx
utils: { alias: { any: [ { matches: { effect-module-tsx: { MODULE: { regex: ^pipe$ } } } }, { matches: { effect-api-tsx: { MODULE: { regex: \bFunction$ }, NAME: { regex: ^pipe$ } } } } ] } }
rule: { kind: call_expression, has: { field: function, any: [ { kind: member_expression, has: { field: property, regex: ^pipe$ } }, { kind: identifier, regex: ^pipe$ }, { matches: alias } ] } }
