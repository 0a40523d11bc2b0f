# Written by "npm run generate". Edit the original under rules/.
id: is-cached-tsx
language: Tsx
rule: { matches: never-tsx }
