# Any node of a file that takes only types and data modules, such as Option and Schema, from Effect. Only efflint can tell.
id: in-data-file
language: TypeScript
rule:
  matches: never
