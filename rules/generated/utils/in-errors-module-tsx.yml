# Written by "npm run generate". Edit the original under rules/.
id: in-errors-module-tsx
language: Tsx
rule: { matches: never-tsx }
