# A call, or a generator function, whose result is run later or is declared to be an Effect. Syntax shows only `Effect.flatten`
# and a type written close by.
id: nesting-is-meant
language: TypeScript
utils:
  flatten: { matches: { effect: { NAME: { regex: ^flatten$ } } } }
rule:
  any:
    - inside:
        kind: call_expression
        stopBy: { any: [{ matches: function }, { kind: statement_block }, { kind: pair }] }
        any: [{ has: { field: function, matches: flatten } }, { has: { field: arguments, has: { matches: flatten } } }]
    - has: { field: return_type, regex: "Return<[ \\n]*(Effect[.])?Effect<" }
    - inside:
        kind: variable_declarator
        stopBy: { any: [{ matches: function }, { kind: statement_block }] }
        has: { field: type, regex: "Effect<[ \\n]*(Effect[.])?Effect<" }
    - matches: { result-is: { FATE: { regex: ^taken$ } } }
