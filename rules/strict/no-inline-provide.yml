id: no-inline-provide
language: TypeScript
severity: error
message: "Leave this service in the Effect's requirements, and provide its layer once: at the entry point, or with Layer.provide."
note: |
  A layer provided in the middle of a program is built and torn down each time that code runs, unless Effect 4 finds it
  already built, and a test cannot replace it. Captured services, a layer made from local values, and an Effect that is about
  to be run are left alone.

  Bad:
  ```ts
  import { Effect, type Layer } from "effect"
  interface Database { readonly url: string }
  declare const DatabaseLive: Layer.Layer<Database>
  declare const stockOf: (sku: string) => Effect.Effect<number, never, Database>

  export const inStock = Effect.fn("inStock")(function* (sku: string) {
    return (yield* stockOf(sku).pipe(Effect.provide(DatabaseLive))) > 0
  })
  ```

  Good:
  ```ts
  // src/main.ts
  import { Effect, type Layer } from "effect"
  interface Database { readonly url: string }
  declare const DatabaseLive: Layer.Layer<Database>
  declare const stockOf: (sku: string) => Effect.Effect<number, never, Database>

  const inStock = Effect.fn("inStock")(function* (sku: string) {
    return (yield* stockOf(sku)) > 0
  })

  Effect.runFork(inStock("tea").pipe(Effect.provide(DatabaseLive)))
  ```
metadata:
  category: convention
  summary: "`Effect.provide` of a layer, in an interior file"
  roles: [interior]
  except: ["**/{cli,bin,commands}/**", "**/*-{adapter,worker,server}.*"]
utils:
  fixed-layer:
    any:
      - { kind: identifier, regex: "(Live|Layer|Default)$|^[A-Z]|^(layer|live)$", not: { matches: declared-locally } }
      - kind: member_expression
        has: { field: property, regex: "^(layer|Default|Live|live)|(Live|Layer)$" }
        regex: "^[A-Z]"
      - { kind: array, has: { matches: fixed-layer } }
      - kind: call_expression
        any:
          - all:
              - has: { field: function, matches: { effect-api: { MODULE: { regex: \bLayer$ }, NAME: { regex: ^(merge|mergeAll|provide|provideMerge)$ } } } }
              - has: { field: arguments, has: { matches: fixed-layer } }
              - not: { has: { field: arguments, has: { kind: call_expression, not: { matches: fixed-layer } } } }
          # `Database.layer({ size: 4 })`, made from no variable.
          - all:
              - has: { field: function, kind: member_expression, matches: fixed-layer }
              - not: { has: { field: arguments, has: { any: [{ kind: identifier }, { kind: shorthand_property_identifier }, { kind: this }], stopBy: end } } }
          - matches: pipe-call
            has: { field: function, has: { field: object, matches: fixed-layer } }
            not: { has: { field: arguments, has: { kind: call_expression, not: { matches: fixed-layer } } } }
  runs:
    regex: run(Main|Promise|Sync|Fork|Callback)
    has:
      stopBy: end
      any: [{ kind: identifier }, { kind: property_identifier }]
      regex: ^run(Main|Promise|Sync|Fork|Callback)
  # The nearest function, or else the file, starts a program of its own.
  entry-point:
    not: { matches: in-generator }
    inside:
      any: [{ matches: function }, { kind: program }]
      matches: runs
      stopBy: { matches: function }
  whole-program:
    has: { field: arguments, has: { regex: ^(Main|App)(Live|Layer)$ } }
    not: { inside: { matches: function, stopBy: end } }
rule:
  kind: call_expression
  all:
    - matches: { effect-call: { NAME: { regex: ^provide$ } } }
    - has: { field: arguments, has: { all: [{ matches: fixed-layer }, { matches: last }] } }
    - not: { any: [{ matches: entry-point }, { matches: whole-program }] }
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
  - "**/{cli,bin,commands}/**"
  - "**/*-{adapter,worker,server}.*"
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
