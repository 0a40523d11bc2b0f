# Written by "npm run generate". Edit the original under rules/.
id: effect-generator-tsx
language: Tsx
rule: { matches: { generator-of-tsx: { NAME: { regex: ^(gen|fn|fnUntraced|fnUntracedEager)$ } } } }
