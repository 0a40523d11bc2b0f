# A specifier whose exports are Effect modules: "effect", "effect/http", "@effect/platform", "../lib/effect.js".
id: barrel-path
language: TypeScript
rule:
  kind: string_fragment
  regex: ^effect$|^(effect|@effect|@effect-atom)/|/effect(\.[cm]?[jt]sx?)?$
  not: { matches: module-path }
