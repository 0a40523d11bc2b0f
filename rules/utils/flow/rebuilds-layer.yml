# An `Effect.provide(…)` that builds again a layer of an earlier one in its chain. Only efflint can tell.
id: rebuilds-layer
language: TypeScript
rule:
  matches: never
