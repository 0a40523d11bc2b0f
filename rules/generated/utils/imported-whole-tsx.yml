# Written by "npm run generate". Edit the original under rules/.
id: imported-whole-tsx
language: Tsx
arguments:
  - SOURCE
rule: { kind: identifier, pattern: $ID, all: [ { inside: { kind: program, stopBy: end, has: { any: [ { kind: import_statement, all: [ { has: { kind: string_fragment, stopBy: end, matches: SOURCE } }, { has: { stopBy: end, any: [ { kind: namespace_import }, { kind: import_require_clause } ], has: { kind: identifier, pattern: $ID } } } ] }, { has: { kind: variable_declarator, all: [ { has: { field: name, pattern: $ID } }, { has: { field: value, matches: module-load-tsx, has: { kind: string_fragment, stopBy: end, matches: SOURCE } } } ] } } ] } } }, { not: { matches: declared-locally-tsx } } ] }
