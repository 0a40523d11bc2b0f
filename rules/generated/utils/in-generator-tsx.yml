# Written by "npm run generate". Edit the original under rules/.
id: in-generator-tsx
language: Tsx
rule: { inside: { matches: effect-generator-tsx, stopBy: { any: [ { matches: function-tsx }, { kind: class_body } ] } } }
