# A generator function that `Effect.NAME` runs, written in its call or passed by name in the same file.
id: generator-of
language: TypeScript
arguments: [NAME]
utils:
  api: { matches: { effect: { NAME: { matches: NAME } } } }
  runner: { any: [{ matches: api }, { kind: call_expression, has: { field: function, matches: api } }] }
  in-place:
    kind: generator_function
    inside:
      kind: arguments
      # Looks past parentheses, a cast and `.bind(this)`.
      stopBy: { not: { any: [{ matches: transparent }, { kind: member_expression }, { kind: call_expression }] } }
      inside: { has: { field: function, matches: runner } }
  passed:
    kind: identifier
    pattern: $GENERATOR
    inside: { kind: arguments, inside: { has: { field: function, matches: runner } } }
  # In a nested scope the name may mean something else. Only for a top-level one can syntax rule that out.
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
  any:
    - matches: in-place
    - { kind: generator_function_declaration, matches: declaration }
    - kind: generator_function
      inside: { kind: variable_declarator, inside: { kind: lexical_declaration, regex: ^const }, matches: declaration }
