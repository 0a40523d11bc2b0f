# Written by "npm run generate". Edit the original under rules/.
id: shares-service-key-tsx
language: Tsx
rule: { matches: never-tsx }
