# Data from outside the program, perhaps awaited or cast: `JSON.parse(…)`, a decoded reply, or a body.
id: outside-data
language: TypeScript
utils:
  holder:
    any:
      - { any: [{ kind: identifier }, { kind: property_identifier }], regex: "^_?([rc]|req|res|resp|reply|ctx|context|e|ev|evt|event|msg|message|incoming|input|payload|webhook|raw|.*Event|.*[rR]equest|.*[rR]esponse|.*[a-z](Req|Res|Resp))[0-9]*$" }
      - { kind: member_expression, has: { field: property, matches: holder } }
      - { kind: call_expression, has: { field: function, regex: "(^|[.])fetch$" } }
      - { any: [{ kind: await_expression }, { matches: transparent }], has: { matches: holder } }
  reads-json:
    matches: { method-call: { NAME: { regex: ^json$ } } }
    has: { field: arguments, not: { has: { matches: first } } }
  waits: { matches: { effect-call: { NAME: { regex: ^(promise|tryPromise)$ } } } }
  json-thunk:
    all:
      - matches: { only-returns: { VALUE: { matches: reads-json } } }
      - matches: { thunk-of: { NAME: { regex: ^(promise|tryPromise)$ } } }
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
    - kind: yield_expression
      has:
        matches: waits
        has: { field: arguments, has: { matches: json-thunk, stopBy: { not: { any: [{ kind: object }, { kind: pair }] } } } }
    - any: [{ kind: await_expression }, { matches: transparent }]
      has: { matches: outside-data }
