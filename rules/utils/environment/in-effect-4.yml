# Any node of a package that is known to use Effect 4 or one of its prereleases. Only efflint can tell.
id: in-effect-4
language: TypeScript
rule:
  matches: never
