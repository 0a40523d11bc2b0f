# A reference to the export NAME of the Effect module MODULE, however the file imports it: `Effect.gen`, `E.gen`,
# `Fx.Effect.gen` or a bare `gen`. MODULE also meets the path "effect/Effect", so write it as `\bEffect$`.
id: effect-api
language: TypeScript
arguments: [MODULE, NAME]
utils:
  the-module: { matches: { effect-module: { MODULE: { matches: MODULE } } } }
rule:
  any:
    - kind: member_expression
      all:
        - has: { field: property, matches: NAME }
        - has: { field: object, matches: the-module }
    - kind: identifier
      matches: { imported: { EXPORT: { matches: NAME }, SOURCE: { all: [{ matches: module-path }, { matches: MODULE }] } } }
