# Written by "npm run generate". Edit the original under rules/.
id: may-be-absent-tsx
language: Tsx
rule: { matches: never-tsx }
