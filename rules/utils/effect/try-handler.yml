# The `catch` of `Effect.try` or `Effect.tryPromise`: its value, or the method.
id: try-handler
language: TypeScript
utils:
  call: { matches: { effect-call: { NAME: { regex: ^(try|tryPromise)$ } } } }
  options: { kind: object, inside: { kind: arguments, inside: { matches: call } } }
rule:
  any:
    - inside: { kind: pair, field: value, has: { field: key, regex: ^catch$ }, inside: { matches: options } }
    - { kind: method_definition, has: { field: name, regex: ^catch$ }, inside: { matches: options } }
