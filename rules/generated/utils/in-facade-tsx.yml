# Written by "npm run generate". Edit the original under rules/.
id: in-facade-tsx
language: Tsx
rule: { matches: never-tsx }
