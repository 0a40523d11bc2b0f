# An expression that is of a KIND on some path. Only efflint can tell.
id: may-be
language: TypeScript
arguments: [KIND]
rule:
  matches: never
