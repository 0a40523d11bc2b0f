# A runner in a plain callback within an Effect, which only completes a Deferred, feeds a Queue or the like. Only efflint can tell.
id: only-signals
language: TypeScript
rule:
  matches: never
