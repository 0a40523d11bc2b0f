# Written by "npm run generate". Edit the original under rules/.
id: package-export-tsx
language: Tsx
arguments:
  - SOURCE
  - NAME
rule: { matches: never-tsx }
