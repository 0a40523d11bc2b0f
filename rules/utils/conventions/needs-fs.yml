# An import of `fs` that is used only at edges, or for what Effect's FileSystem lacks. Only efflint can tell.
id: needs-fs
language: TypeScript
rule:
  matches: never
