# A name or member that may hold nothing although its type does not say so: it was looked up by a key, or is assigned later.
# Only efflint can tell.
id: may-be-absent
language: TypeScript
rule:
  matches: never
