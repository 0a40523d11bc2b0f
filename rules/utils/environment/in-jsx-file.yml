# Any node of a file parsed as TSX. Only a rule's own file may refer to it.
id: in-jsx-file
language: TypeScript
rule:
  matches: never
