# Written by "npm run generate". Edit the original under rules/.
id: in-file-importing-tsx
language: Tsx
arguments:
  - SOURCE
rule: { inside: { kind: program, stopBy: end, has: { kind: import_statement, has: { field: source, has: { kind: string_fragment, matches: SOURCE } } } } }
