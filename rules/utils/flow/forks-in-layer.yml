# An `Effect.fork` or `forkChild` whose fiber the constructor of a layer or service leaves running. Only efflint can tell.
id: forks-in-layer
language: TypeScript
rule:
  matches: never
