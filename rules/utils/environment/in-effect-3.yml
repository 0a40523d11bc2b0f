# Any node of a package that is known to use Effect 3. Only efflint can tell.
id: in-effect-3
language: TypeScript
rule:
  matches: never
