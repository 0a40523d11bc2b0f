id: yield-star
language: TypeScript
rule:
  kind: yield_expression
  has: { regex: "^[*]$" }
