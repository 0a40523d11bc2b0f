# Written by "npm run generate". Edit the original under rules/.
id: first-tsx
language: Tsx
rule: { nthChild: { position: 1, ofRule: { not: { kind: comment } } } }
