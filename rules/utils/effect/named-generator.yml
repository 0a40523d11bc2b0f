# A generator with a name, which the same file passes to Effect: `function* body() {…}` and `Effect.gen(body)`.
id: named-generator
language: TypeScript
utils:
  runner:
    any:
      - matches: { effect: { NAME: { regex: ^(gen|fn|fnUntraced|fnUntracedEager)$ } } }
      - matches: { effect-call: { NAME: { regex: ^fn$ } } }
  passed:
    kind: identifier
    pattern: $GENERATOR
    inside: { kind: arguments, inside: { has: { field: function, matches: runner } } }
  # In a nested scope the name may mean something else. Only for a top-level one can that be ruled out.
  nested-scope:
    any: [{ matches: function }, { kind: statement_block }, { kind: for_statement }, { kind: for_in_statement }, { kind: switch_body }]
  passing-scope:
    any:
      - { kind: program, has: { all: [{ matches: passed }, { not: { matches: declared-locally } }], stopBy: end } }
      - { kind: statement_block, has: { matches: passed, stopBy: { matches: nested-scope } } }
  declaration:
    all:
      - has: { field: name, pattern: $GENERATOR }
      - inside: { matches: passing-scope, stopBy: { not: { any: [{ kind: export_statement }, { kind: lexical_declaration }] } } }
rule:
  all:
    - any: [{ kind: generator_function_declaration }, { kind: generator_function }]
    - matches: may-name-generator
    - any:
        - { kind: generator_function_declaration, matches: declaration }
        - inside: { kind: variable_declarator, inside: { kind: lexical_declaration, regex: ^const }, matches: declaration }
