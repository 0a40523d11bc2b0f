# A node in a file of the project's documentation. Only efflint can tell.
id: in-docs
language: TypeScript
rule:
  matches: never
