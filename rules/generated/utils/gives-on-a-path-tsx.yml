# Written by "npm run generate". Edit the original under rules/.
id: gives-on-a-path-tsx
language: Tsx
arguments:
  - KIND
rule: { matches: never-tsx }
