id: no-chained-provide
language: TypeScript
severity: error
message: Provide these layers in one call, as Effect.provide([A, B]), or as A.pipe(Layer.provideMerge(B)) if A needs B. As written the layer that they share is built twice.
note: |
  In Effect 3, each `Effect.provide` builds its layers afresh. A layer that two of them are made from is built twice, which
  gives two connection pools, or two caches that disagree. Effect 4 builds it once.

  Bad (Effect 3):
  ```ts
  // src/main.ts
  import { Effect, Layer } from "effect"
  declare const connect: Effect.Effect<void>
  declare const serve: Effect.Effect<void>

  const Database = Layer.effectDiscard(connect)
  const Orders = Layer.effectDiscard(Effect.void).pipe(Layer.provide(Database))
  const Users = Layer.effectDiscard(Effect.void).pipe(Layer.provide(Database))

  export const main = serve.pipe(Effect.provide(Orders), Effect.provide(Users))
  ```

  Good (Effect 3):
  ```ts
  // src/main.ts
  import { Effect, Layer } from "effect"
  declare const connect: Effect.Effect<void>
  declare const serve: Effect.Effect<void>

  const Database = Layer.effectDiscard(connect)
  const Orders = Layer.effectDiscard(Effect.void).pipe(Layer.provide(Database))
  const Users = Layer.effectDiscard(Effect.void).pipe(Layer.provide(Database))

  export const main = serve.pipe(Effect.provide([Orders, Users]))
  ```
metadata:
  category: bug
  summary: in Effect 3, two `Effect.provide` in one pipe whose layers are built on a common one
  roles: [interior, boundary, test]
rule:
  all:
    - matches: in-effect-3
    - matches: { effect-call: { NAME: { regex: ^provide$ } } }
    - matches: rebuilds-layer
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
