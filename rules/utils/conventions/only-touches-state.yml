# In plain code, a runner that only makes or uses a Ref, a Deferred, a Queue or the like. Only efflint can tell.
id: only-touches-state
language: TypeScript
rule:
  matches: never
