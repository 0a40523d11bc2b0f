# A name or import path of rules/data/outdated-api.yml. Only efflint can tell.
id: absent-from-effect-4
language: TypeScript
rule:
  matches: never
