# Written by "npm run generate". Edit the original under rules/.
id: only-signals-tsx
language: Tsx
rule: { matches: never-tsx }
