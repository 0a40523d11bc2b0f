# A function, or a reference to one, that gives an Effect on some path.
id: gives-effect
language: TypeScript
rule:
  any:
    - { kind: arrow_function, not: { matches: async-function }, has: { field: body, matches: builds-effect } }
    - matches: { gives-on-a-path: { KIND: { regex: ^Effect$ } } }
