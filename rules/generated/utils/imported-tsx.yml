# Written by "npm run generate". Edit the original under rules/.
id: imported-tsx
language: Tsx
arguments:
  - EXPORT
  - SOURCE
rule: { kind: identifier, pattern: $ID, all: [ { inside: { kind: program, stopBy: end, has: { any: [ { kind: import_statement, all: [ { has: { field: source, has: { kind: string_fragment, matches: SOURCE } } }, { has: { kind: import_specifier, stopBy: end, has: { field: name, matches: EXPORT }, any: [ { has: { field: alias, pattern: $ID } }, { not: { has: { field: alias, kind: identifier } }, has: { field: name, pattern: $ID } } ] } } ] }, { has: { kind: variable_declarator, all: [ { has: { field: value, matches: module-load-tsx, has: { kind: string_fragment, stopBy: end, matches: SOURCE } } }, { has: { kind: object_pattern, has: { any: [ { kind: shorthand_property_identifier_pattern, pattern: $ID, matches: EXPORT }, { kind: pair_pattern, all: [ { has: { field: key, matches: EXPORT } }, { has: { field: value, pattern: $ID } } ] } ] } } } ] } }, { has: { kind: variable_declarator, all: [ { has: { field: name, pattern: $ID } }, { has: { field: value, kind: member_expression, all: [ { has: { field: property, matches: EXPORT } }, { has: { field: object, matches: module-load-tsx, has: { kind: string_fragment, stopBy: end, matches: SOURCE } } } ] } } ] } } ] } } }, { not: { matches: declared-locally-tsx } } ] }
