# `Effect.NAME`, called or not.
id: effect
language: TypeScript
arguments: [NAME]
rule:
  matches: { effect-api: { MODULE: { regex: \bEffect$ }, NAME: { matches: NAME } } }
