# Written by "npm run generate". Edit the original under rules/.
id: transparent-tsx
language: Tsx
rule: { any: [ { kind: parenthesized_expression }, { kind: non_null_expression }, { kind: satisfies_expression }, { matches: cast-tsx } ] }
