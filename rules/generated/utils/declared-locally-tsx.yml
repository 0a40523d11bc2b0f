# Written by "npm run generate". Edit the original under rules/.
id: declared-locally-tsx
language: Tsx
utils: { same-name: { pattern: $ID, matches: binding-tsx } }
rule: { kind: identifier, pattern: $ID, inside: { stopBy: end, any: [ { any: [ { kind: statement_block }, { kind: for_statement }, { kind: for_in_statement }, { kind: catch_clause }, { kind: switch_body } ], has: { matches: same-name, stopBy: { matches: scope-edge-tsx } } }, { matches: function-tsx, any: [ { has: { kind: formal_parameters, has: { matches: same-name, stopBy: { matches: scope-edge-tsx } } } }, { has: { field: parameter, pattern: $ID } }, { not: { kind: method_definition }, has: { field: name, pattern: $ID } }, { has: { field: body, has: { kind: variable_declaration, stopBy: { matches: function-tsx }, has: { matches: same-name, stopBy: { matches: scope-edge-tsx } } } } } ] } ] } }
