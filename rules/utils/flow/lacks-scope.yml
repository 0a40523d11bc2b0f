# A `Layer.effect`, or the value of a service's `effect:`, whose constructor needs a Scope. Only efflint can tell.
id: lacks-scope
language: TypeScript
rule:
  matches: never
