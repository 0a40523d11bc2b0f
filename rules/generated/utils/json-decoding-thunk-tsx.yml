# Written by "npm run generate". Edit the original under rules/.
id: json-decoding-thunk-tsx
language: Tsx
rule: { all: [ { matches: { only-returns-tsx: { VALUE: { matches: { wrapped-tsx: { VALUE: { matches: json-parse-call-tsx } } } } } } }, { matches: { thunk-of-tsx: { NAME: { regex: ^try$ } } } } ] }
