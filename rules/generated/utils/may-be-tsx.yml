# Written by "npm run generate". Edit the original under rules/.
id: may-be-tsx
language: Tsx
arguments:
  - KIND
rule: { matches: never-tsx }
