# Written by "npm run generate". Edit the original under rules/.
id: cast-tsx
language: Tsx
rule: { any: [ { kind: as_expression }, { matches: never-tsx } ] }
