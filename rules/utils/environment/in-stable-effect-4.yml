# Any node of a package that is known to use a stable Effect 4. Only efflint can tell.
id: in-stable-effect-4
language: TypeScript
rule:
  matches: never
