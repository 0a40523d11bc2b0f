# Written by "npm run generate". Edit the original under rules/.
id: json-parse-call-tsx
language: Tsx
rule: { kind: call_expression, has: { field: function, matches: json-parse-tsx }, not: { has: { field: arguments, has: { kind: call_expression, has: { field: function, pattern: JSON.stringify } } } } }
