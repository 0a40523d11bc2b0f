# Outside every Effect, a runner of a program that is given its layers on the spot, or a function that only runs its parameter.
# Only efflint can tell.
id: starts-program
language: TypeScript
rule:
  matches: never
