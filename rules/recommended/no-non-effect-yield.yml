id: no-non-effect-yield
language: TypeScript
severity: error
message: In Effect 4 this value is not an Effect, and yielding it kills the fiber. Use Effect.fromOption, Effect.fromResult, Ref.get, Deferred.await, Fiber.join or Queue.take.
note: |
  In Effect 3 an `Option`, `Either`, `Ref`, `Deferred`, `Fiber` or `Queue` is also an Effect, and can be yielded. In Effect 4
  none is, and the fiber dies. Packages on a 4.0 prerelease are not checked, since some of these could be yielded in the
  betas.

  Bad (Effect 4):
  ```ts
  import { Effect, Ref } from "effect"

  export const stock = Effect.gen(function* () {
    const left = yield* Ref.make(12)
    return yield* left
  })
  ```

  Good (Effect 4):
  ```ts
  import { Effect, Ref } from "effect"

  export const stock = Effect.gen(function* () {
    const left = yield* Ref.make(12)
    return yield* Ref.get(left)
  })
  ```
metadata:
  category: bug
  summary: in Effect 4, `yield*` of an `Option`, `Result`, `Ref`, `Deferred`, `Fiber` or `Queue`
  roles: [interior, boundary, test]
  fix: { safety: unsafe, does: "wraps the value in the function that makes an Effect of it." }
rule:
  all:
    - matches: in-stable-effect-4
    - matches: yield-star
    - matches: in-generator
    - has: { matches: { is: { KIND: { regex: ^(Option|Result|(Subscription|Synchronized)?Ref|Deferred|Fiber|Queue|Dequeue)$ } } } }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
