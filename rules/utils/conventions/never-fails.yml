# An error that reaches no error channel: it is thrown in plain code, handed to other code, or kept as a detail.
id: never-fails
language: TypeScript
rule:
  any:
    - inside: { kind: pair, has: { field: key, regex: ^cause$ } }
    - inside: { kind: throw_statement, inside: { kind: function_declaration, stopBy: { matches: function } } }
