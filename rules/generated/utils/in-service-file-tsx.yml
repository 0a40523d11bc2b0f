# Written by "npm run generate". Edit the original under rules/.
id: in-service-file-tsx
language: Tsx
rule: { matches: never-tsx }
