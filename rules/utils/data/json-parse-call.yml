# `JSON.parse(…)` of text from elsewhere. The round trip through `JSON.stringify` only copies a value.
id: json-parse-call
language: TypeScript
rule:
  kind: call_expression
  has: { field: function, matches: json-parse }
  not: { has: { field: arguments, has: { kind: call_expression, has: { field: function, pattern: JSON.stringify } } } }
