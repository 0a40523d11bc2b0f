# Written by "npm run generate". Edit the original under rules/.
id: runs-in-tsx
language: Tsx
arguments:
  - PLACE
rule: { matches: never-tsx }
