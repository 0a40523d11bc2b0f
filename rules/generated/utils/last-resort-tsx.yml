# Written by "npm run generate". Edit the original under rules/.
id: last-resort-tsx
language: Tsx
rule: { matches: never-tsx }
