# The last of its siblings, comments aside.
id: last
language: TypeScript
rule:
  nthChild: { position: 1, reverse: true, ofRule: { not: { kind: comment } } }
