# Any node of an interior file. A matcher cannot see paths, so plain ast-grep runs a variant of each rule that uses
# this on boundary files, with `never` in its place. For the same reason only a rule's own file may refer to it.
id: in-interior-file
language: TypeScript
rule:
  inside: { kind: program, stopBy: end }
