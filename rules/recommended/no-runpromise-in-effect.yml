id: no-runpromise-in-effect
language: TypeScript
severity: error
message: Compose this Effect with yield* or return it, and run Effects only at an entry point or in an adapter (*.adapter.ts). A callback that must run one should use a captured runtime.
note: |
  A runner starts a new root fiber. The inner Effect loses the services, logger and span of its caller, is not interrupted
  with it, and turns its typed failures into exceptions. A block under `if (import.meta.main)` is an entry point.

  Outside any Effect, only `strict` reports a runner in an `async` function, a method, a React hook or another library's callback,
  one that runs its function's parameter, and one that gives its program the layers. The same goes, in any plain function, for a
  runner that only makes or uses a `Ref`, a `Deferred`, a `Queue` or their kin.

  Bad:
  ```ts
  import { Effect } from "effect"
  declare const stock: Effect.Effect<number>

  export const inStock = Effect.gen(function* () {
    return Effect.runSync(stock) > 0
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  declare const stock: Effect.Effect<number>

  export const inStock = Effect.gen(function* () {
    return (yield* stock) > 0
  })
  ```
metadata:
  category: convention
  summary: "`Effect.runPromise` and its kin, within a generator or in interior code"
  roles: [interior, boundary]
  messages:
    3: Compose this Effect with yield* or return it, and run Effects only at an entry point or in an adapter (*.adapter.ts). In a callback, use Runtime.runPromise or Runtime.runFork with the result of Effect.runtime().
    4: Compose this Effect with yield* or return it, and run Effects only at an entry point or in an adapter (*.adapter.ts). In a callback, use Effect.runPromiseWith or Effect.runForkWith with the captured services.
  fix: { safety: unsafe, does: "in a generator, yields the Effect, its `Effect.exit` or its fork." }
utils:
  runner: { matches: { effect: { NAME: { regex: ^run(Promise|Sync|Fork|Callback)(Exit)?$ } } } }
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    any: [{ matches: at-edge }, { matches: in-facade }, { matches: starts-program }, { matches: only-touches-state }]
rule:
  all:
    - any:
        - { kind: call_expression, has: { field: function, matches: runner } }
        - { matches: runner, inside: { kind: arguments } }
    - any:
        - { matches: in-interior-file, not: { matches: in-main-block } }
        - inside: { matches: effect-generator, stopBy: end }
  not: { matches: tolerated }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec,test-d,tst,e2e,bench,stories,mock,fixture,fixtures}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,typetest,dtslint,e2e,*-e2e,__mocks__,__fixtures__}/**"
  - "**/{testing,testkit,test-kit,test-utils,test-helpers,test-support,test-harness,test-setup,testUtils}/**"
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
