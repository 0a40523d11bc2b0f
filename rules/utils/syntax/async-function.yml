id: async-function
language: TypeScript
rule:
  matches: function
  has: { regex: ^async$, not: { any: [{ kind: identifier }, { kind: property_identifier }] } }
