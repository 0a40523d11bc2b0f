# Written by "npm run generate". Edit the original under rules/.
id: after-error-tap-tsx
language: Tsx
utils: { tap: { any: [ { matches: { effect-call-tsx: { NAME: { regex: ^(tapError|tapCause|tapDefect|tapBoth|onError) } } } }, { matches: { effect-tsx: { NAME: { regex: ^(tapError|tapCause) } } } } ] }, chain: { any: [ { matches: tap }, { kind: parenthesized_expression, has: { matches: chain } }, { kind: call_expression, any: [ { has: { field: arguments, has: { matches: chain } } }, { has: { field: function, has: { field: object, matches: chain } } } ] } ] } }
rule: { kind: call_expression, any: [ { has: { field: arguments, has: { matches: chain } } }, { inside: { kind: arguments }, any: [ { follows: { matches: chain, stopBy: end } }, { inside: { inside: { has: { field: function, has: { field: object, matches: chain } } } } } ] } ] }
