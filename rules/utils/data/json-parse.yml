# The global `JSON.parse`, called or not.
id: json-parse
language: TypeScript
utils:
  json: { matches: { global: { NAME: { regex: ^JSON$ } } } }
rule:
  kind: member_expression
  all: [{ has: { field: property, regex: ^parse$ } }, { has: { field: object, matches: json } }]
