# Written by "npm run generate". Edit the original under rules/.
id: forks-in-layer-tsx
language: Tsx
rule: { matches: never-tsx }
