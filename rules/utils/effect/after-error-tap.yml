# A call, piped or data-first, that an earlier step of the same chain shows the failure to.
id: after-error-tap
language: TypeScript
utils:
  tap:
    any:
      - matches: { effect-call: { NAME: { regex: ^(tapError|tapCause|tapDefect|tapBoth|onError) } } }
      - matches: { effect: { NAME: { regex: ^(tapError|tapCause) } } }
  chain:
    any:
      - matches: tap
      - { kind: parenthesized_expression, has: { matches: chain } }
      - kind: call_expression
        any:
          - has: { field: arguments, has: { matches: chain } }
          - has: { field: function, has: { field: object, matches: chain } }
rule:
  kind: call_expression
  any:
    - has: { field: arguments, has: { matches: chain } }
    - inside: { kind: arguments }
      any:
        - follows: { matches: chain, stopBy: end }
        - inside: { inside: { has: { field: function, has: { field: object, matches: chain } } } }
