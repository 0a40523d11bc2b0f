# A node whose nearest function is an Effect generator.
id: in-generator
language: TypeScript
rule:
  inside:
    matches: effect-generator
    stopBy: { any: [{ matches: function }, { kind: class_body }] }
