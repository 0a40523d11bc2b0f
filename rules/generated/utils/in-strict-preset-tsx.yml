# Written by "npm run generate". Edit the original under rules/.
id: in-strict-preset-tsx
language: Tsx
rule: { matches: never-tsx }
