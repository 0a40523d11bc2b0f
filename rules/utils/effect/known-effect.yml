# An expression that is surely an Effect, by Effect's own functions or by the declarations behind it.
id: known-effect
language: TypeScript
rule:
  any:
    - matches: builds-effect
    - matches: { is: { KIND: { regex: ^Effect$ } } }
