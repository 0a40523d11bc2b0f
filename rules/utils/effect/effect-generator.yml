# A generator function that Effect runs.
id: effect-generator
language: TypeScript
utils:
  runner:
    any:
      - matches: { effect: { NAME: { regex: ^(gen|fn|fnUntraced|fnUntracedEager)$ } } }
      - matches: { effect-call: { NAME: { regex: ^fn$ } } }
  in-place:
    kind: generator_function
    inside:
      kind: arguments
      # Looks past parentheses, a cast and `.bind(this)`.
      stopBy: { not: { any: [{ matches: transparent }, { kind: member_expression }, { kind: call_expression }] } }
      inside: { has: { field: function, matches: runner } }
rule:
  any: [{ matches: in-place }, { matches: named-generator }]
