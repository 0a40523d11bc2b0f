# Written by "npm run generate". Edit the original under rules/.
id: absent-from-effect-4-tsx
language: Tsx
rule: { matches: never-tsx }
