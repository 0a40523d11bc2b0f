# Written by "npm run generate". Edit the original under rules/.
id: builds-query-tsx
language: Tsx
rule: { matches: never-tsx }
