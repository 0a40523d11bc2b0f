# Written by "npm run generate". Edit the original under rules/.
id: rebuilds-layer-tsx
language: Tsx
rule: { matches: never-tsx }
