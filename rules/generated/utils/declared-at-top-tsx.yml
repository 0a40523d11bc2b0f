# Written by "npm run generate". Edit the original under rules/.
id: declared-at-top-tsx
language: Tsx
rule: { kind: identifier, pattern: $ID, inside: { kind: program, stopBy: end, has: { pattern: $ID, matches: binding-tsx, stopBy: { matches: scope-edge-tsx } } } }
