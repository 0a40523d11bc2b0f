# Written by "npm run generate". Edit the original under rules/.
id: in-stable-effect-4-tsx
language: Tsx
rule: { matches: never-tsx }
