# Written by "npm run generate". Edit the original under rules/.
id: effect-tsx
language: Tsx
arguments:
  - NAME
rule: { matches: { effect-api-tsx: { MODULE: { regex: \bEffect$ }, NAME: { matches: NAME } } } }
