id: cast
language: TypeScript
rule:
  any: [{ kind: as_expression }, { matches: angle-bracket-cast }]
