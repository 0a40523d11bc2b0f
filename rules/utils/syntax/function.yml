id: function
language: TypeScript
rule:
  any:
    - kind: arrow_function
    - kind: function_expression
    - kind: generator_function
    - kind: function_declaration
    - kind: generator_function_declaration
    - kind: method_definition
