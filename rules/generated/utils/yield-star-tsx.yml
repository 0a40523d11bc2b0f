# Written by "npm run generate". Edit the original under rules/.
id: yield-star-tsx
language: Tsx
rule: { kind: yield_expression, has: { regex: "^[*]$" } }
