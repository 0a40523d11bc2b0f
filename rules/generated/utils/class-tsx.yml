# Written by "npm run generate". Edit the original under rules/.
id: class-tsx
language: Tsx
rule: { any: [ { kind: class_declaration }, { kind: abstract_class_declaration }, { kind: class } ] }
