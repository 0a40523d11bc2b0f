# Written by "npm run generate". Edit the original under rules/.
id: never-tsx
language: Tsx
rule: { kind: program, not: { kind: program } }
