# Written by "npm run generate". Edit the original under rules/.
id: wrapped-tsx
language: Tsx
arguments:
  - VALUE
utils: { value: { any: [ { matches: VALUE }, { matches: transparent-tsx, has: { matches: value } } ] } }
rule: { matches: value }
