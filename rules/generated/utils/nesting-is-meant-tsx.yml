# Written by "npm run generate". Edit the original under rules/.
id: nesting-is-meant-tsx
language: Tsx
utils: { flatten: { matches: { effect-tsx: { NAME: { regex: ^flatten$ } } } } }
rule: { any: [ { inside: { kind: call_expression, stopBy: { any: [ { matches: function-tsx }, { kind: statement_block }, { kind: pair } ] }, any: [ { has: { field: function, matches: flatten } }, { has: { field: arguments, has: { matches: flatten } } } ] } }, { has: { field: return_type, regex: "Return<[ \\n]*(Effect[.])?Effect<" } }, { inside: { kind: variable_declarator, stopBy: { any: [ { matches: function-tsx }, { kind: statement_block } ] }, has: { field: type, regex: "Effect<[ \\n]*(Effect[.])?Effect<" } } }, { matches: { result-is-tsx: { FATE: { regex: ^taken$ } } } } ] }
