id: never
language: TypeScript
rule:
  kind: program
  not: { kind: program }
