# An expression that is surely of a KIND of src/semantic/values/kinds.ts. Only efflint can tell.
id: is
language: TypeScript
arguments: [KIND]
rule:
  matches: never
