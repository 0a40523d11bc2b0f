# An Effect, a step of a pipe or a generator function whose result meets a FATE of src/semantic/flow/results.ts.
# Only efflint can tell.
id: result-is
language: TypeScript
arguments: [FATE]
rule:
  matches: never
