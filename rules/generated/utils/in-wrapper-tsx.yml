# Written by "npm run generate". Edit the original under rules/.
id: in-wrapper-tsx
language: Tsx
utils: { wrapper: { matches: { thunk-of-tsx: { NAME: { regex: ^(try|tryPromise|promise|sync|async|callback)$ } } } } }
rule: { inside: { matches: wrapper, stopBy: { matches: effect-generator-tsx } } }
