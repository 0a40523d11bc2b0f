# Any node of a file that is given over to errors, whatever its name. Only efflint can tell.
id: in-errors-module
language: TypeScript
rule:
  matches: never
