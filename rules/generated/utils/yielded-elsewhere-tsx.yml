# Written by "npm run generate". Edit the original under rules/.
id: yielded-elsewhere-tsx
language: Tsx
rule: { matches: never-tsx }
