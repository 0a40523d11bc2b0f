# Any node of a file under the `strict` preset, which holds the conventions to the letter. Only efflint can tell.
id: in-strict-preset
language: TypeScript
rule:
  matches: never
