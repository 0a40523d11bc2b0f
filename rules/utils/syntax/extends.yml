# A class built on BASE: `extends BASE`, `extends BASE("Tag")<…>` or `extends BASE<Self>()(…)`.
id: extends
language: TypeScript
arguments: [BASE]
utils:
  base:
    any:
      - matches: BASE
      - { kind: call_expression, has: { field: function, matches: base } }
      - { any: [{ kind: instantiation_expression }, { matches: transparent }], has: { matches: base } }
rule:
  matches: class
  has: { kind: class_heritage, has: { kind: extends_clause, has: { field: value, matches: base } } }
