# Written by "npm run generate". Edit the original under rules/.
id: in-main-block-tsx
language: Tsx
rule: { inside: { kind: if_statement, field: consequence, stopBy: end, has: { field: condition, regex: "^[(](import[.]meta[.]main|require[.]main ===? module)( &&[^|]*)?[)]$" } } }
