# Written by "npm run generate". Edit the original under rules/.
id: called-as-in-effect-3-tsx
language: Tsx
rule: { matches: never-tsx }
