id: yield-star
language: TypeScript
rule:
  kind: yield_expression
  pattern: yield* $_
