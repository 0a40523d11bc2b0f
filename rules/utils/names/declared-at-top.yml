# An identifier that the file imports or declares at its top level.
id: declared-at-top
language: TypeScript
rule:
  kind: identifier
  pattern: $ID
  inside:
    kind: program
    stopBy: end
    has: { pattern: $ID, matches: binding, stopBy: { matches: scope-edge } }
