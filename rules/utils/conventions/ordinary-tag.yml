# A test of `_tag` whose subject is neither an error nor one of Effect's data types, or that no guard can stand for.
# Only efflint can tell.
id: ordinary-tag
language: TypeScript
rule:
  matches: never
