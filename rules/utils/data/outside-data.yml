# Data from outside the program, perhaps awaited or cast: `JSON.parse(…)`, a decoded reply, or a body.
id: outside-data
language: TypeScript
utils:
  holder:
    any:
      - { any: [{ kind: identifier }, { kind: property_identifier }], regex: "^_?([rc]|req|res|resp|reply|ctx|context|event|msg|message|.*[rR]equest|.*[rR]esponse|.*[a-z](Req|Res|Resp))[0-9]*$" }
      - { kind: member_expression, has: { field: property, matches: holder } }
      - { kind: non_null_expression, has: { matches: holder } }
rule:
  any:
    - matches: json-parse-call
    - kind: call_expression
      all:
        - matches: { method-call: { NAME: { regex: ^(json|text)$ } } }
        - has: { field: arguments, not: { has: { matches: first } } }
    - kind: member_expression
      all: [{ has: { field: property, regex: ^body$ } }, { has: { field: object, matches: holder } }]
    # Effect's own requests and responses decode their body with an Effect.
    - kind: yield_expression
      has: { kind: member_expression, has: { field: property, regex: ^json$ } }
    - any: [{ kind: await_expression }, { matches: transparent }]
      has: { matches: outside-data }
