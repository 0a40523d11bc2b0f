# Written by "npm run generate". Edit the original under rules/.
id: method-call-tsx
language: Tsx
arguments:
  - NAME
rule: { kind: call_expression, has: { field: function, kind: member_expression, has: { field: property, matches: NAME } } }
