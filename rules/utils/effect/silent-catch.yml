# A catch-all whose handler visibly recovers, and neither logs nor uses the error.
id: silent-catch
language: TypeScript
utils:
  gen: { matches: { effect: { NAME: { regex: ^gen$ } } } }
  sets-value: { matches: { effect-call: { NAME: { regex: ^as$ } } } }
  yields-fallback: { kind: yield_expression, has: { kind: call_expression, matches: succeeds } }
  succeeds: { matches: { effect-call: { NAME: { regex: ^succeed } } } }
  fallback:
    any:
      - matches: { effect: { NAME: { regex: ^(void|unit|succeedNone)$ } } }
      - matches: succeeds
      - kind: call_expression
        has: { field: function, matches: gen }
        all: [{ has: { field: arguments, has: { matches: idle-generator } } }]
      - { matches: transparent, has: { matches: fallback } }
      - kind: call_expression
        all:
          - has: { field: function, has: { field: object, matches: fallback } }
          - has: { field: arguments, has: { matches: sets-value }, all: [{ not: { has: { nthChild: 2 } } }] }
      - kind: ternary_expression
        all: [{ has: { field: consequence, matches: fallback } }, { has: { field: alternative, matches: fallback } }]
  # Any of these might report the error.
  action:
    any:
      - { kind: expression_statement, has: { kind: call_expression, stopBy: end } }
      - kind: throw_statement
      - { kind: yield_expression, not: { matches: yields-fallback } }
  idle-generator:
    kind: generator_function
    not: { has: { any: [{ matches: action }, { matches: returns-other-effect }], stopBy: end } }
  # Its author meant it to run, which no-return-effect-in-gen reports.
  returns-other-effect: { kind: return_statement, has: { matches: fails-or-logs } }
  fails-or-logs: { matches: { effect-call: { NAME: { regex: ^(fail|die|log) } } } }
  recovers:
    matches: plain-function
    has:
      field: body
      any:
        - matches: fallback
        - kind: statement_block
          has: { kind: return_statement }
          not:
            has:
              stopBy: { matches: function }
              any: [{ matches: action }, { kind: return_statement, not: { has: { matches: fallback } } }]
  uses-error:
    any:
      - has: { kind: formal_parameters, has: { stopBy: end, any: [{ kind: object_pattern }, { kind: array_pattern }, { kind: rest_pattern }] } }
      - all:
          - any:
              - has: { field: parameter, pattern: $ERROR }
              - has: { kind: formal_parameters, has: { has: { field: pattern, pattern: $ERROR } } }
          - has:
              field: body
              has: { stopBy: end, any: [{ kind: identifier }, { kind: shorthand_property_identifier }], pattern: $ERROR }
rule:
  kind: call_expression
  all:
    - matches: catch-all
    - has:
        field: arguments
        has:
          all:
            - any:
                - { matches: recovers, not: { matches: uses-error } }
                - kind: call_expression
                  has:
                    field: arguments
                    has: { all: [{ matches: effect-generator }, { matches: idle-generator }, { matches: last }], not: { matches: uses-error } }
            - matches: last
  not: { matches: after-error-tap }
