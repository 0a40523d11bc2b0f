# Written by "npm run generate". Edit the original under rules/.
id: named-generator-tsx
language: Tsx
rule: { any: [ { kind: generator_function_declaration }, { kind: generator_function, inside: { kind: variable_declarator } } ], matches: effect-generator-tsx }
