# Written by "npm run generate". Edit the original under rules/.
id: async-gives-effect-tsx
language: Tsx
rule: { matches: never-tsx }
