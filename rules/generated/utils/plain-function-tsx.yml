# Written by "npm run generate". Edit the original under rules/.
id: plain-function-tsx
language: Tsx
rule: { any: [ { kind: arrow_function }, { kind: function_expression }, { kind: method_definition } ] }
