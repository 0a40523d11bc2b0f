# The function that `Effect.NAME` calls: its argument, or the `try` of its options.
id: thunk-of
language: TypeScript
arguments: [NAME]
utils:
  call: { matches: { effect-call: { NAME: { matches: NAME } } } }
  argument: { inside: { kind: arguments, stopBy: { not: { matches: transparent } }, inside: { matches: call } } }
rule:
  matches: plain-function
  any:
    - matches: argument
    - inside: { kind: pair, has: { field: key, regex: "^['\"]?try['\"]?$" }, inside: { matches: argument } }
    - { kind: method_definition, has: { field: name, regex: ^try$ }, inside: { matches: argument } }
