# Written by "npm run generate". Edit the original under rules/.
id: known-effect-tsx
language: Tsx
rule: { any: [ { matches: builds-effect-tsx }, { matches: { is-tsx: { KIND: { regex: ^Effect$ } } } } ] }
