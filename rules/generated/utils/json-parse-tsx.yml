# Written by "npm run generate". Edit the original under rules/.
id: json-parse-tsx
language: Tsx
utils: { json: { matches: { global-tsx: { NAME: { regex: ^JSON$ } } } } }
rule: { kind: member_expression, all: [ { has: { field: property, regex: ^parse$ } }, { has: { field: object, matches: json } } ] }
