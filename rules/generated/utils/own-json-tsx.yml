# Written by "npm run generate". Edit the original under rules/.
id: own-json-tsx
language: Tsx
rule: { matches: never-tsx }
