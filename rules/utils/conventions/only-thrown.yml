# A class that its file constructs, and only ever throws from plain code. Only efflint can tell.
id: only-thrown
language: TypeScript
rule:
  matches: never
