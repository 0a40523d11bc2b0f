# Written by "npm run generate". Edit the original under rules/.
id: function-tsx
language: Tsx
rule: { any: [ { kind: arrow_function }, { kind: function_expression }, { kind: generator_function }, { kind: function_declaration }, { kind: generator_function_declaration }, { kind: method_definition } ] }
