# A name for the Effect that `Effect.cached` or `once` gave. Only efflint can tell.
id: is-cached
language: TypeScript
rule:
  matches: never
