id: class
language: TypeScript
rule:
  any: [{ kind: class_declaration }, { kind: abstract_class_declaration }, { kind: class }]
