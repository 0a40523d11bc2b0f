# Any node. efflint answers no for a file whose text passes no generator by name, and so spares it the search for uses.
id: may-name-generator
language: TypeScript
rule:
  inside: { kind: program, stopBy: end }
