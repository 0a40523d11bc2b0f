# Written by "npm run generate". Edit the original under rules/.
id: in-docs-tsx
language: Tsx
rule: { matches: never-tsx }
