# Written by "npm run generate". Edit the original under rules/.
id: last-tsx
language: Tsx
rule: { nthChild: { position: 1, reverse: true, ofRule: { not: { kind: comment } } } }
