# Written by "npm run generate". Edit the original under rules/.
id: global-tsx
language: Tsx
arguments:
  - NAME
utils: { unbound: { kind: identifier, not: { any: [ { matches: declared-locally-tsx }, { matches: declared-at-top-tsx } ] } } }
rule: { any: [ { all: [ { kind: identifier }, { matches: NAME }, { matches: unbound } ] }, { kind: member_expression, all: [ { has: { field: property, matches: NAME } }, { has: { field: object, kind: identifier, regex: ^(globalThis|window|self|global)$, matches: unbound } } ] } ] }
