# A constructor that gives `super` its first parameter field by field, or under another name. Syntax takes any that destructures it.
id: rebuilds-fields
language: TypeScript
rule:
  has: { field: parameters, has: { matches: first, has: { field: pattern, kind: object_pattern } } }
