# Written by "npm run generate". Edit the original under rules/.
id: in-interior-file-tsx
language: Tsx
rule: { inside: { kind: program, stopBy: end } }
