# An Effect generator that is passed by name: `function* body() {…}` and `Effect.gen(body)`.
id: named-generator
language: TypeScript
rule:
  any: [{ kind: generator_function_declaration }, { kind: generator_function, inside: { kind: variable_declarator } }]
  matches: effect-generator
