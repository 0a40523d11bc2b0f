# A generator function that Effect runs, written in place or passed by name.
id: effect-generator
language: TypeScript
utils:
  runner:
    any:
      - matches: { effect: { NAME: { regex: ^(gen|fn|fnUntraced|fnUntracedEager)$ } } }
      - matches: { effect-call: { NAME: { regex: ^fn$ } } }
  passed:
    inside:
      kind: arguments
      # Looks past parentheses, a cast and `.bind(this)`.
      stopBy: { not: { any: [{ matches: transparent }, { kind: member_expression }, { kind: call_expression }] } }
      inside: { has: { field: function, matches: runner } }
  passed-by-name:
    all:
      - has: { field: name, pattern: $GENERATOR }
      - inside:
          any: [{ kind: program }, { kind: statement_block }]
          stopBy: { any: [{ kind: program }, { kind: statement_block }] }
          has: { kind: arguments, stopBy: end, inside: { has: { field: function, matches: runner } }, has: { kind: identifier, pattern: $GENERATOR } }
rule:
  any:
    - { kind: generator_function, any: [{ matches: passed }, { inside: { kind: variable_declarator, matches: passed-by-name } }] }
    - { kind: generator_function_declaration, matches: passed-by-name }
