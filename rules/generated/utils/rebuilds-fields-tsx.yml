# Written by "npm run generate". Edit the original under rules/.
id: rebuilds-fields-tsx
language: Tsx
rule: { has: { field: parameters, has: { matches: first-tsx, has: { field: pattern, kind: object_pattern } } } }
