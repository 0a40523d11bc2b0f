id: no-outdated-api
language: TypeScript
severity: error
message: Import Schema from "effect". It has replaced the package "@effect/schema".
note: |
  Effect 4 renamed, moved or removed much of Effect 3 and of its own betas, and code written from memory still uses the old
  names. Each finding gives the replacement. It also reports calls with Effect 3's arguments, such as
  `Schema.Literal("a", "b")`. To move a whole project from Effect 3, use `efflint migrate`. Packages on a 4.0 prerelease are not checked, since the names changed between
  betas. In Effect 3 the rule reports only `@effect/schema`, which was merged into `effect`.

  Bad (Effect 3):
  ```ts
  import { Schema } from "@effect/schema"

  export const Sku = Schema.String
  ```

  Bad (Effect 4):
  ```ts
  import { Effect } from "effect"

  export const outcome = Effect.either(Effect.succeed(20))
  ```

  Good (Effect 3):
  ```ts
  import { Schema } from "effect"

  export const Sku = Schema.String
  ```

  Good (Effect 4):
  ```ts
  import { Effect } from "effect"

  export const outcome = Effect.result(Effect.succeed(20))
  ```
metadata:
  category: bug
  summary: a name or import path that the project's Effect version no longer has
  roles: [interior, boundary, test]
  fix: { safety: safe, does: "swaps the name or path, where that is all it takes." }
utils:
  old-schema-package:
    kind: string
    regex: ^.@effect/schema(/.*)?.$
    any:
      - inside: { any: [{ kind: import_statement }, { kind: export_statement }], field: source }
      - { inside: { kind: arguments, inside: { has: { field: function, regex: ^(require|import)$ } } }, matches: in-effect-file }
rule:
  any:
    - { matches: in-stable-effect-4, all: [{ matches: absent-from-effect-4 }] }
    - kind: identifier
      all: [{ matches: in-stable-effect-4 }, { matches: { effect-api: { MODULE: { regex: . }, NAME: { regex: . } } } }, { matches: called-as-in-effect-3 }]
    - { matches: old-schema-package, not: { matches: in-effect-4 } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
