# Written by "npm run generate". Edit the original under rules/.
id: ordinary-tag-tsx
language: Tsx
rule: { matches: never-tsx }
