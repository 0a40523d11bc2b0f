# Written by "npm run generate". Edit the original under rules/.
id: only-thrown-tsx
language: Tsx
rule: { matches: never-tsx }
