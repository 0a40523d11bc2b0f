# The thunk of `Effect.try`, where it only returns `JSON.parse(…)`.
id: json-decoding-thunk
language: TypeScript
rule:
  all:
    - matches: { only-returns: { VALUE: { matches: { wrapped: { VALUE: { matches: json-parse-call } } } } } }
    - matches: { thunk-of: { NAME: { regex: ^try$ } } }
