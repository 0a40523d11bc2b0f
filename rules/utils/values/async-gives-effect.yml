# An async function whose promise holds an Effect on some path. Only efflint can tell.
id: async-gives-effect
language: TypeScript
rule:
  matches: never
