# `<T>value`. The Tsx grammar has no such kind, so no other file may name it.
id: angle-bracket-cast
language: TypeScript
rule:
  kind: type_assertion
