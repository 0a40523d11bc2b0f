# Written by "npm run generate". Edit the original under rules/.
id: in-effect-file-tsx
language: Tsx
utils: { effect-path: { kind: string_fragment, any: [ { matches: barrel-path-tsx }, { matches: module-path-tsx } ] } }
rule: { inside: { kind: program, stopBy: end, has: { any: [ { kind: import_statement, has: { matches: effect-path, stopBy: end } }, { kind: export_statement, has: { field: source, has: { matches: effect-path } } }, { has: { kind: variable_declarator, has: { field: value, any: [ { matches: module-load-tsx }, { has: { field: object, matches: module-load-tsx } } ], all: [ { has: { matches: effect-path, stopBy: end } } ] } } } ] } } }
