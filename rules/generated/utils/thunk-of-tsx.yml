# Written by "npm run generate". Edit the original under rules/.
id: thunk-of-tsx
language: Tsx
arguments:
  - NAME
utils: { call: { matches: { effect-call-tsx: { NAME: { matches: NAME } } } }, argument: { inside: { kind: arguments, stopBy: { not: { matches: transparent-tsx } }, inside: { matches: call } } } }
rule: { matches: plain-function-tsx, any: [ { matches: argument }, { inside: { kind: pair, has: { field: key, regex: "^['\"]?try['\"]?$" }, inside: { matches: argument } } }, { kind: method_definition, has: { field: name, regex: ^try$ }, inside: { matches: argument } } ] }
