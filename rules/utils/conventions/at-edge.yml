# A node outside every Effect, in code that is run by a framework, another library or a caller of promises.
# Syntax is sure only of an exported `async` function.
id: at-edge
language: TypeScript
rule:
  inside:
    matches: async-function
    stopBy: { matches: function }
    inside: { kind: export_statement, stopBy: { not: { any: [{ kind: variable_declarator }, { kind: lexical_declaration }] } } }
