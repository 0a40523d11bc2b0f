# A node in a file that defines a service or a layer. Only efflint can tell.
id: in-service-file
language: TypeScript
rule:
  matches: never
