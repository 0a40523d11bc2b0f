# Code that runs when no Effect can any more: just before `process.exit`, on an uncaught error, or once a runner has rejected.
# Only efflint can tell.
id: last-resort
language: TypeScript
rule:
  matches: never
