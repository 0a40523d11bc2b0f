# Written by "npm run generate". Edit the original under rules/.
id: needs-fs-tsx
language: Tsx
rule: { matches: never-tsx }
