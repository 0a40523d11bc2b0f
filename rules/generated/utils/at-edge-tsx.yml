# Written by "npm run generate". Edit the original under rules/.
id: at-edge-tsx
language: Tsx
rule: { inside: { matches: async-function-tsx, stopBy: { matches: function-tsx }, inside: { kind: export_statement, stopBy: { not: { any: [ { kind: variable_declarator }, { kind: lexical_declaration } ] } } } } }
