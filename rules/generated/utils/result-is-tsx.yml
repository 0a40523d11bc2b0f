# Written by "npm run generate". Edit the original under rules/.
id: result-is-tsx
language: Tsx
arguments:
  - FATE
rule: { matches: never-tsx }
