# A call of a method named NAME, on anything.
id: method-call
language: TypeScript
arguments: [NAME]
rule:
  kind: call_expression
  has: { field: function, kind: member_expression, has: { field: property, matches: NAME } }
