# Written by "npm run generate". Edit the original under rules/.
id: has-tag-field-tsx
language: Tsx
rule: { matches: never-tsx }
