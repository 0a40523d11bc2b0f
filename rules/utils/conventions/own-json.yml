# What a script or a config file reads from disk, or any module from beside itself: the project's own JSON, not outside data. Only efflint can tell.
id: own-json
language: TypeScript
rule:
  matches: never
