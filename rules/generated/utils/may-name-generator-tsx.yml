# Written by "npm run generate". Edit the original under rules/.
id: may-name-generator-tsx
language: Tsx
rule: { inside: { kind: program, stopBy: end } }
