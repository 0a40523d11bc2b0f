# VALUE, perhaps in parentheses or casts.
id: wrapped
language: TypeScript
arguments: [VALUE]
utils:
  value:
    any:
      - matches: VALUE
      - { matches: transparent, has: { matches: value } }
rule:
  matches: value
