# A callee that is given one of the lists of arguments under `calls` in rules/data/outdated-api.yml. Only efflint can tell.
id: called-as-in-effect-3
language: TypeScript
rule:
  matches: never
