# An expression whose `yield*` surely gives a KIND: `never`, for one that always fails. Only efflint can tell.
id: succeeds-with
language: TypeScript
arguments: [KIND]
rule:
  matches: never
