# Written by "npm run generate". Edit the original under rules/.
id: global-member-tsx
language: Tsx
arguments:
  - NAME
utils: { owner: { matches: { global-tsx: { NAME: { regex: . } } } } }
rule: { kind: member_expression, all: [ { matches: NAME }, { has: { field: object, matches: owner } } ] }
