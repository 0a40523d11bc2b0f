# Written by "npm run generate". Edit the original under rules/.
id: try-handler-tsx
language: Tsx
utils: { call: { matches: { effect-call-tsx: { NAME: { regex: ^(try|tryPromise)$ } } } }, options: { kind: object, inside: { kind: arguments, inside: { matches: call } } } }
rule: { any: [ { inside: { kind: pair, field: value, has: { field: key, regex: ^catch$ }, inside: { matches: options } } }, { kind: method_definition, has: { field: name, regex: ^catch$ }, inside: { matches: options } } ] }
