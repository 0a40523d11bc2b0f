# Written by "npm run generate". Edit the original under rules/.
id: in-jsx-file-tsx
language: Tsx
rule: { matches: never-tsx }
