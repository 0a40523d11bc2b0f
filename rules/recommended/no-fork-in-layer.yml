id: no-fork-in-layer
language: TypeScript
severity: error
message: Fork with Effect.forkScoped, so that the fiber lives as long as the layer. As written it ends with whichever fiber built the layer.
note: |
  A child fiber is interrupted when its parent ends, and the parent here is whichever fiber happens to build the layer. Under
  a plain `Effect.provide` that is the program, and all seems well. Under a `ManagedRuntime`, or `Layer.mergeAll` in Effect 4,
  it ends at once and the background work stops. A fiber that the constructor goes on to use, by joining it for one, is left
  alone.

  Bad (Effect 3):
  ```ts
  import { Effect, Layer } from "effect"
  declare const poll: Effect.Effect<never>

  export const Poller = Layer.scopedDiscard(Effect.fork(poll))
  ```

  Bad (Effect 4):
  ```ts
  import { Effect, Layer } from "effect"
  declare const poll: Effect.Effect<never>

  export const Poller = Layer.effectDiscard(Effect.forkChild(poll))
  ```

  Good (Effect 3):
  ```ts
  import { Effect, Layer } from "effect"
  declare const poll: Effect.Effect<never>

  export const Poller = Layer.scopedDiscard(Effect.forkScoped(poll))
  ```

  Good (Effect 4):
  ```ts
  import { Effect, Layer } from "effect"
  declare const poll: Effect.Effect<never>

  export const Poller = Layer.effectDiscard(Effect.forkScoped(poll))
  ```
metadata:
  category: bug
  summary: a child fiber that the constructor of a layer or service forks and leaves running
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "uses `Effect.forkScoped`." }
  messages:
    3: Fork with Effect.forkScoped, and build the layer with Layer.scoped or `scoped:`, so that the fiber lives as long as the layer. As written it ends with whichever fiber built the layer.
rule:
  all:
    - matches: { effect: { NAME: { regex: ^(fork|forkChild)$ } } }
    - matches: forks-in-layer
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
