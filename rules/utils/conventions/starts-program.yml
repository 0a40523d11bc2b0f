# Outside every Effect, a runner of a program that is given its layers on the spot. Only efflint can tell.
id: starts-program
language: TypeScript
rule:
  matches: never
