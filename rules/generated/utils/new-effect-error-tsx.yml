# Written by "npm run generate". Edit the original under rules/.
id: new-effect-error-tsx
language: Tsx
rule: { all: [ { any: [ { kind: new_expression }, { matches: { method-call-tsx: { NAME: { regex: ^make$ } } } } ] }, { matches: { is-tsx: { KIND: { regex: ^error$ } } } } ] }
