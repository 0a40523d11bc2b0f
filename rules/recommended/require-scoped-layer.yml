id: require-scoped-layer
language: TypeScript
severity: error
message: This constructor needs a Scope, so build the layer with Layer.scoped or Layer.scopedDiscard, or a service with `scoped:`. As written it has no scope of its own.
note: |
  In Effect 3, `Layer.effect` gives its constructor no scope. A finalizer or a scoped fork then dies with "Service not found",
  or joins whatever scope the caller has and is released with that, not with the layer. In Effect 4, `Layer.effect` has a
  scope of its own.

  Bad (Effect 3):
  ```ts
  import { Effect, Layer } from "effect"
  declare const disconnect: Effect.Effect<void>

  export const Connection = Layer.effectDiscard(Effect.addFinalizer(() => disconnect))
  ```

  Good (Effect 3):
  ```ts
  import { Effect, Layer } from "effect"
  declare const disconnect: Effect.Effect<void>

  export const Connection = Layer.scopedDiscard(Effect.addFinalizer(() => disconnect))
  ```
metadata:
  category: bug
  summary: in Effect 3, `Layer.effect` or `effect:` with a constructor that needs a `Scope`
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "uses `scoped` for `effect`." }
utils:
  service: { matches: { effect-call: { NAME: { regex: ^Service$ } } } }
  option: { inside: { kind: object, inside: { kind: arguments, inside: { has: { field: function, matches: service } } } } }
rule:
  all:
    - matches: in-effect-3
    - any:
        - all:
            - matches: { effect-api: { MODULE: { regex: \bLayer$ }, NAME: { regex: ^effect(Discard|Context)?$ } } }
            - matches: lacks-scope
        - kind: pair
          all: [{ has: { field: key, regex: ^effect$ } }, { matches: option }, { has: { field: value, matches: lacks-scope } }]
        - { kind: shorthand_property_identifier, regex: ^effect$, all: [{ matches: option }, { matches: lacks-scope }] }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
