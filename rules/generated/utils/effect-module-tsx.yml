# Written by "npm run generate". Edit the original under rules/.
id: effect-module-tsx
language: Tsx
arguments:
  - MODULE
utils: { barrel: { matches: { imported-whole-tsx: { SOURCE: { matches: barrel-path-tsx } } } } }
rule: { any: [ { kind: identifier, any: [ { matches: { imported-tsx: { EXPORT: { matches: MODULE }, SOURCE: { matches: barrel-path-tsx } } } }, { matches: { imported-whole-tsx: { SOURCE: { all: [ { matches: module-path-tsx }, { matches: MODULE } ] } } } } ] }, { kind: member_expression, all: [ { has: { field: property, matches: MODULE } }, { has: { field: object, matches: barrel } } ] } ] }
