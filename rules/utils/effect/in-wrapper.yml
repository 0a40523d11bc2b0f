# A node at any depth within a thunk that brings plain code into Effect, unless a generator is nearer.
id: in-wrapper
language: TypeScript
utils:
  wrapper: { matches: { thunk-of: { NAME: { regex: ^(try|tryPromise|promise|sync|async|callback)$ } } } }
rule:
  inside: { matches: wrapper, stopBy: { matches: effect-generator } }
