# Written by "npm run generate". Edit the original under rules/.
id: only-touches-state-tsx
language: Tsx
rule: { matches: never-tsx }
