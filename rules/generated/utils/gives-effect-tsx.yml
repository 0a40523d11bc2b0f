# Written by "npm run generate". Edit the original under rules/.
id: gives-effect-tsx
language: Tsx
rule: { any: [ { kind: arrow_function, not: { matches: async-function-tsx }, has: { field: body, matches: builds-effect-tsx } }, { matches: { gives-on-a-path-tsx: { KIND: { regex: ^Effect$ } } } } ] }
