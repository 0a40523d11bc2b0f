# Written by "npm run generate". Edit the original under rules/.
id: async-function-tsx
language: Tsx
rule: { matches: function-tsx, has: { regex: ^async$, not: { any: [ { kind: identifier }, { kind: property_identifier } ] } } }
