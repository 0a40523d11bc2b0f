# Written by "npm run generate". Edit the original under rules/.
id: never-fails-tsx
language: Tsx
rule: { any: [ { inside: { kind: pair, has: { field: key, regex: ^cause$ } } }, { inside: { kind: throw_statement, inside: { kind: function_declaration, stopBy: { matches: function-tsx } } } } ] }
