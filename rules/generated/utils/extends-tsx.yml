# Written by "npm run generate". Edit the original under rules/.
id: extends-tsx
language: Tsx
arguments:
  - BASE
utils: { base: { any: [ { matches: BASE }, { kind: call_expression, has: { field: function, matches: base } }, { any: [ { kind: instantiation_expression }, { matches: transparent-tsx } ], has: { matches: base } } ] } }
rule: { matches: class-tsx, has: { kind: class_heritage, has: { kind: extends_clause, has: { field: value, matches: base } } } }
