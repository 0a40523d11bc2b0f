# A reference to the global NAME: bare and not shadowed, or through `globalThis` and its aliases.
id: global
language: TypeScript
arguments: [NAME]
utils:
  unbound:
    kind: identifier
    not: { any: [{ matches: declared-locally }, { matches: declared-at-top }] }
rule:
  any:
    - all: [{ kind: identifier }, { matches: NAME }, { matches: unbound }]
    - kind: member_expression
      all:
        - has: { field: property, matches: NAME }
        - has: { field: object, kind: identifier, regex: ^(globalThis|window|self|global)$, matches: unbound }
