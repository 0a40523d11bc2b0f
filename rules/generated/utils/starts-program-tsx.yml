# Written by "npm run generate". Edit the original under rules/.
id: starts-program-tsx
language: Tsx
rule: { matches: never-tsx }
