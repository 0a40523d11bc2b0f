# A reference to a whole Effect module, or to another export of a barrel, such as `pipe`.
id: effect-module
language: TypeScript
arguments: [MODULE]
utils:
  barrel: { matches: { imported-whole: { SOURCE: { matches: barrel-path } } } }
rule:
  any:
    - kind: identifier
      any:
        - matches: { imported: { EXPORT: { matches: MODULE }, SOURCE: { matches: barrel-path } } }
        - matches: { imported-whole: { SOURCE: { all: [{ matches: module-path }, { matches: MODULE }] } } }
    - kind: member_expression
      all:
        - has: { field: property, matches: MODULE }
        - has: { field: object, matches: barrel }
