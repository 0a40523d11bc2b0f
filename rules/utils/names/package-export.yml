# A reference to what the package SOURCE exports, by its dotted NAME, such as `it.only`. Only efflint can tell.
id: package-export
language: TypeScript
arguments: [SOURCE, NAME]
rule:
  matches: never
