# Written by "npm run generate". Edit the original under rules/.
id: stays-unknown-tsx
language: Tsx
rule: { matches: never-tsx }
