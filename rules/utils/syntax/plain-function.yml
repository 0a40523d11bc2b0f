# A function written in place that is not a generator.
id: plain-function
language: TypeScript
rule:
  any: [{ kind: arrow_function }, { kind: function_expression }, { kind: method_definition }]
