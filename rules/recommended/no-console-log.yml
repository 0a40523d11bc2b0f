id: no-console-log
language: TypeScript
severity: error
message: Log with Effect.log, Effect.logWarning or Effect.logError in place of console. For a program's own output, use Effect's Console.
note: |
  `console` goes around Effect's logger: the line has no level, span or annotations, and no layer can redirect or silence it.
  A logger's own output, and plain code under `if (import.meta.main)`, are left alone. Only `strict` reports
  the plain methods of a class or an object that has several log levels, and last words: before `process.exit`, on an uncaught
  error, or once a runner has rejected.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const ship = Effect.fn("ship")(function* (sku: string) {
    console.log("Shipping", sku)
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"

  export const ship = Effect.fn("ship")(function* (sku: string) {
    yield* Effect.log("Shipping", sku)
  })
  ```
metadata:
  category: convention
  summary: "a `console` call, in a generator or in interior code"
  roles: [interior, boundary]
  fix: { safety: unsafe, does: "in a generator or an `Effect.sync`, yields `Effect.log` or its kin, or `Console` where the call is a program's output." }
utils:
  console: { matches: { global: { NAME: { regex: ^console$ } } } }
  method:
    any: [{ kind: member_expression }, { kind: subscript_expression }]
    # These speak to the debugger, and print nothing.
    not: { has: { field: property, regex: ^(createTask|profile|profileEnd|timeStamp)$ } }
    has: { field: object, matches: { wrapped: { VALUE: { matches: console } } } }
  detached: { matches: { global-member: { NAME: { regex: "^console[.](log|info|warn|error|debug|trace)$" } } } }
  logger-maker: { matches: { effect-api: { MODULE: { regex: \bLogger$ }, NAME: { regex: ^(make|map|simple|batched)$ } } } }
  # A logger is where Effect's logs come out, so it cannot log through Effect.
  in-logger: { inside: { kind: call_expression, has: { field: function, matches: logger-maker }, stopBy: end } }
  level:
    any: [{ kind: method_definition }, { kind: pair }, { kind: public_field_definition }]
    has: { kind: property_identifier, regex: ^(log|trace|debug|info|warn|error|fatal)$ }
  # So is a class or an object with a plain method for each level.
  in-own-logger:
    matches: in-facade
    inside:
      stopBy: { any: [{ kind: method_definition }, { kind: pair }, { kind: public_field_definition }] }
      matches: level
      any: [{ follows: { matches: level, stopBy: end } }, { precedes: { matches: level, stopBy: end } }]
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    any: [{ matches: in-data-file }, { matches: at-edge }, { matches: in-own-logger }, { matches: last-resort }]
rule:
  kind: call_expression
  all:
    - has: { field: function, any: [{ matches: method }, { kind: identifier, matches: detached }] }
    - any: [{ matches: in-interior-file, not: { matches: in-main-block } }, { matches: in-generator }]
    - not: { matches: in-logger }
  matches: in-effect-file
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
