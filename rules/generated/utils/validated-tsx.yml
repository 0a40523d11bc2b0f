# Written by "npm run generate". Edit the original under rules/.
id: validated-tsx
language: Tsx
rule: { inside: { kind: arguments, inside: { has: { field: function, regex: "^[A-Za-z]+[.]safeParse$|^decode[A-Za-z]*$" } } } }
