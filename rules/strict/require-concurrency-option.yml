id: require-concurrency-option
language: TypeScript
severity: error
message: "Say how many of these Effects may run at once: pass { concurrency: n }, with 1 if their order matters."
note: |
  Unlike `Promise.all`, `Effect.all` and `Effect.forEach` run one Effect at a time unless told otherwise. The option shows
  whether that was meant.

  Bad:
  ```ts
  import { Effect } from "effect"
  declare const price: Effect.Effect<number>
  declare const stock: Effect.Effect<number>

  export const offer = Effect.all([price, stock])
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  declare const price: Effect.Effect<number>
  declare const stock: Effect.Effect<number>

  export const offer = Effect.all([price, stock], { concurrency: 2 })
  ```
metadata:
  category: convention
  summary: "`Effect.all` or `Effect.forEach` with no `concurrency`"
  roles: [interior, boundary]
utils:
  all: { matches: { effect: { NAME: { regex: ^all$ } } } }
  for-each: { matches: { effect: { NAME: { regex: ^forEach$ } } } }
  second: { nthChild: { position: 2, ofRule: { not: { kind: comment } } } }
  silent-options:
    kind: object
    not: { has: { any: [{ kind: spread_element }, { regex: "^['\"]?concurrency" }] } }
  one-effect:
    any: [{ kind: array }, { kind: object }]
    not: { has: { any: [{ matches: second }, { kind: spread_element }] } }
rule:
  any:
    - { matches: all, inside: { kind: arguments } }
    - kind: call_expression
      all:
        - has: { field: function, matches: all }
        - has:
            field: arguments
            has: { matches: last, any: [{ matches: first }, { matches: silent-options }] }
            not: { has: { any: [{ all: [{ matches: first }, { matches: one-effect }] }, { kind: spread_element }] } }
    - kind: call_expression
      all:
        - has: { field: function, matches: for-each }
        - has:
            field: arguments
            has:
              matches: last
              any:
                - matches: first
                - matches: silent-options
                - matches: function
                # In `Effect.forEach(f, options)`, the second argument is not the function.
                - matches: second
                  not: { any: [{ kind: object }, { follows: { matches: function, stopBy: end } }, { kind: identifier, regex: "(?i)(opts|options)$" }] }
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
