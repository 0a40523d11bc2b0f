# A function, or a reference to one, whose result is of a KIND on some path. Only efflint can tell.
id: may-give
language: TypeScript
arguments: [KIND]
rule:
  matches: never
