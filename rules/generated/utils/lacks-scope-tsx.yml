# Written by "npm run generate". Edit the original under rules/.
id: lacks-scope-tsx
language: Tsx
rule: { matches: never-tsx }
