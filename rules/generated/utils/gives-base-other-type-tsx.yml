# Written by "npm run generate". Edit the original under rules/.
id: gives-base-other-type-tsx
language: Tsx
rule: { matches: class-tsx }
