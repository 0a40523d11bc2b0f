id: no-catch-all
language: TypeScript
severity: error
message: Name the failures that you expect, with Effect.catchTag, catchTags or catchIf. To wrap every failure in another error, use Effect.mapError.
note: |
  A catch-all also takes the failures that are added later, so the compiler cannot ask you what to do about them. Boundary
  files, where every failure has to end, are left alone. So is a catch-all that `no-silent-catch` reports, one that hands
  the failure on to a `Request` or a `Deferred`, and one straight after a wrapper whose `catch` makes a plain `Error`.

  Bad (Effect 3):
  ```ts
  import { Effect } from "effect"
  import type { OutOfStock } from "./errors.js"
  declare const reserve: Effect.Effect<void, OutOfStock>

  export const tried = reserve.pipe(Effect.catchAll((error) => Effect.logWarning("Not reserved", error)))
  ```

  Bad (Effect 4):
  ```ts
  import { Effect } from "effect"
  import type { OutOfStock } from "./errors.js"
  declare const reserve: Effect.Effect<void, OutOfStock>

  export const tried = reserve.pipe(Effect.catch((error) => Effect.logWarning("Not reserved", error)))
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import type { OutOfStock } from "./errors.js"
  declare const reserve: Effect.Effect<void, OutOfStock>

  export const tried = reserve.pipe(Effect.catchTag("OutOfStock", (error) => Effect.logWarning("Not reserved", error)))
  ```
metadata:
  category: convention
  summary: "`Effect.catchAll`, or Effect 4's `Effect.catch`, in an interior file"
  roles: [interior]
  fix: { safety: safe, does: "turns a handler that always fails into `Effect.mapError`." }
utils:
  # no-manual-tag-check reports it.
  checks-tag:
    has:
      field: arguments
      has:
        matches: last
        has:
          stopBy: end
          kind: member_expression
          has: { field: property, regex: ^_tag$ }
          inside:
            any:
              - { kind: binary_expression, has: { field: operator, regex: "^[!=]==?$" } }
              - { kind: parenthesized_expression, inside: { kind: switch_statement } }
  completes: { matches: { effect-api: { MODULE: { regex: \b(Request|Deferred)$ }, NAME: { regex: ^fail$ } } } }
  # Whoever waits for it gets the same failure, with its type.
  hands-on:
    has:
      field: arguments
      has:
        all:
          - matches: last
          - any:
              - has: { field: parameter, pattern: $ERROR }
              - has: { kind: formal_parameters, has: { has: { field: pattern, pattern: $ERROR } } }
          - has:
              stopBy: end
              kind: call_expression
              all: [{ has: { field: function, matches: completes } }, { has: { field: arguments, has: { pattern: $ERROR } } }]
  plain-error:
    any:
      - { kind: new_expression, has: { field: constructor, matches: builtin-error } }
      - { kind: parenthesized_expression, has: { matches: plain-error } }
      - { kind: ternary_expression, has: { field: alternative, matches: plain-error } }
  makes-plain-error: { matches: { only-returns: { VALUE: { matches: plain-error } } } }
  # Its one failure has no tag to name.
  untagged:
    matches: { effect-call: { NAME: { regex: ^(try|tryPromise)$ } } }
    has:
      field: arguments
      has: { has: { all: [{ has: { field: key, regex: ^catch$ } }, { has: { field: value, matches: makes-plain-error } }] } }
  after-untagged:
    any:
      - has: { field: arguments, has: { matches: untagged } }
      - matches: first
        inside: { kind: arguments, inside: { has: { field: function, has: { field: object, matches: untagged } } } }
rule:
  kind: call_expression
  all:
    - matches: { effect-call: { NAME: { regex: ^(catchAll|catch)$ } } }
    - not: { any: [{ matches: silent-catch }, { matches: checks-tag }, { matches: hands-on }, { matches: after-untagged }] }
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
