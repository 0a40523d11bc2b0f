# A call that handles every failure, in the names of Effect 3 or 4.
id: catch-all
language: TypeScript
rule:
  matches: { effect-call: { NAME: { regex: ^(catchAll|catchAllCause|catchAllDefect|catch|catchCause|catchDefect)$ } } }
