# Syntax around an expression that leaves its value as it is.
id: transparent
language: TypeScript
rule:
  any:
    - kind: parenthesized_expression
    - kind: non_null_expression
    - kind: satisfies_expression
    - matches: cast
