# Written by "npm run generate". Edit the original under rules/.
id: effect-api-tsx
language: Tsx
arguments:
  - MODULE
  - NAME
utils: { the-module: { matches: { effect-module-tsx: { MODULE: { matches: MODULE } } } } }
rule: { any: [ { kind: member_expression, all: [ { has: { field: property, matches: NAME } }, { has: { field: object, matches: the-module } } ] }, { kind: identifier, matches: { imported-tsx: { EXPORT: { matches: NAME }, SOURCE: { all: [ { matches: module-path-tsx }, { matches: MODULE } ] } } } } ] }
