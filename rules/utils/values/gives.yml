# A function, or a reference to one, whose result is surely of a KIND. Only efflint can tell.
id: gives
language: TypeScript
arguments: [KIND]
rule:
  matches: never
