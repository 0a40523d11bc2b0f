# A value that is made inside a `try`, and is never read, or is held as `unknown` and never cast to a shape. Only efflint can tell.
id: stays-unknown
language: TypeScript
rule:
  matches: never
