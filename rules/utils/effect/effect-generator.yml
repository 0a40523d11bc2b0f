# A generator function that Effect runs.
id: effect-generator
language: TypeScript
rule:
  matches: { generator-of: { NAME: { regex: ^(gen|fn|fnUntraced|fnUntracedEager)$ } } }
