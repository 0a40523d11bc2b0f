# Written by "npm run generate". Edit the original under rules/.
id: waived-tsx
language: Tsx
arguments:
  - CHECK
rule: { follows: { kind: comment, regex: "@effect-diagnostics-next-line .*:off", matches: CHECK } }
