# Written by "npm run generate". Edit the original under rules/.
id: only-returns-tsx
language: Tsx
arguments:
  - VALUE
rule: { matches: function-tsx, has: { field: body, any: [ { matches: VALUE }, { kind: statement_block, has: { kind: return_statement, all: [ { has: { matches: VALUE } }, { matches: first-tsx } ] } } ] } }
