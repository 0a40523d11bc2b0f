# A specifier of one Effect module: "effect/Effect", "@effect/sql/SqlClient".
id: module-path
language: TypeScript
rule:
  kind: string_fragment
  regex: ^(effect|@effect|@effect-atom)/(.*/)?[A-Z][^/]*$
