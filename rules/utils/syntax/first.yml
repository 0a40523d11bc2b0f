# The first of its siblings, comments aside.
id: first
language: TypeScript
rule:
  nthChild: { position: 1, ofRule: { not: { kind: comment } } }
