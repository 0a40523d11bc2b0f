# A node in a method that lies outside every Effect and gives none: it serves callers without Effect. Only efflint can tell.
id: in-facade
language: TypeScript
rule:
  matches: never
