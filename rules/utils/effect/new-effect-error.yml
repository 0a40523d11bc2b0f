# One of Effect's errors, built on the spot with `new` or `make`.
id: new-effect-error
language: TypeScript
rule:
  all:
    - any: [{ kind: new_expression }, { matches: { method-call: { NAME: { regex: ^make$ } } } }]
    - matches: { is: { KIND: { regex: ^error$ } } }
