# An expression that is surely a promise.
id: promise
language: TypeScript
utils:
  promise-class: { matches: { global: { NAME: { regex: ^Promise$ } } } }
  run: { matches: { effect-call: { NAME: { regex: ^runPromise(Exit)?$ } } } }
  runner: { matches: { effect-call: { NAME: { regex: ^runPromise(Exit)?With$ } } } }
  fetch: { matches: { global: { NAME: { regex: ^fetch$ } } } }
  made:
    any:
      - { kind: new_expression, has: { field: constructor, matches: promise-class } }
      - matches: run
      - kind: call_expression
        has:
          field: function
          any:
            - kind: import
            - matches: runner
            - matches: fetch
            - { kind: member_expression, has: { field: property, regex: ^then$ } }
            - all:
                - has: { field: object, matches: promise-class }
                - has: { field: property, regex: ^(resolve|reject|all|allSettled|race|any)$ }
            - all: [{ has: { field: property, regex: ^(catch|finally)$ } }, { has: { field: object, matches: made } }]
      - { matches: transparent, has: { matches: made } }
      - kind: ternary_expression
        any: [{ has: { field: consequence, matches: made } }, { has: { field: alternative, matches: made } }]
rule:
  any:
    - matches: made
    - matches: { is: { KIND: { regex: ^Promise$ } } }
