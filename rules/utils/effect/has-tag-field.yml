# A tagged error whose fields, wherever they are declared, have a `name` or a `_tag`. Only efflint can tell.
id: has-tag-field
language: TypeScript
rule:
  matches: never
