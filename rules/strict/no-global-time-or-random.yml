id: no-global-time-or-random
language: TypeScript
severity: error
message: Take the time from Clock.currentTimeMillis or DateTime.now, and random numbers from Random.next. Pass the value to a plain function that needs it.
note: |
  A test can set Effect's clock and seed its random numbers. It can do neither to `Date.now()`, `new Date()` or `Math.random()`,
  so code that uses them gives another result on each run. Outside a generator, async functions, event handlers and UI code
  are left alone.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const expiry = Effect.gen(function* () {
    return Date.now() + 60_000
  })
  ```

  Good:
  ```ts
  import { Clock, Effect } from "effect"

  export const expiry = Effect.gen(function* () {
    return (yield* Clock.currentTimeMillis) + 60_000
  })
  ```
metadata:
  category: convention
  summary: "`Date.now()`, `new Date()` or `Math.random()`, in a generator or an interior file"
  roles: [interior, boundary]
  fix: { safety: unsafe, does: "in a generator, yields `Clock.currentTimeMillis` or `Random.next`." }
utils:
  date: { matches: { global: { NAME: { regex: ^Date$ } } } }
  math: { matches: { global: { NAME: { regex: ^Math$ } } } }
  source:
    any:
      - all: [{ has: { field: property, regex: ^now$ } }, { has: { field: object, matches: date } }]
      - all: [{ has: { field: property, regex: ^random$ } }, { has: { field: object, matches: math } }]
      - matches: { effect-api: { MODULE: { regex: \bDateTime$ }, NAME: { regex: ^(unsafeNow|nowUnsafe)$ } } }
  event-name: { regex: "^on[A-Z]", not: { regex: ^on(None|Some|Left|Right|Success|Failure|True|False|Empty|NonEmpty|Timeout)$ } }
  event-handler:
    any:
      - { kind: pair, has: { field: key, matches: event-name } }
      - { kind: method_definition, has: { field: name, matches: event-name } }
  # No Effect is running there to ask for its clock.
  outside-effect:
    any:
      - inside: { any: [{ matches: component-or-hook }, { matches: async-function }, { matches: event-handler }], stopBy: end }
      - matches: { in-file-importing: { SOURCE: { regex: "^(react|preact|solid-js|vue|svelte)(/|$)|^@effect(-atom)?/atom|/reactivity" } } }
    not: { inside: { matches: effect-generator, stopBy: end } }
rule:
  all:
    - any:
        - { kind: call_expression, has: { field: function, matches: source } }
        - { kind: member_expression, matches: source, inside: { kind: arguments, inside: { matches: { effect-call: { NAME: { regex: ^sync$ } } } } } }
        - kind: new_expression
          has: { field: constructor, matches: date }
          not: { has: { field: arguments, has: { matches: first } } }
    - any:
        - matches: in-generator
        - { matches: in-interior-file, not: { matches: outside-effect } }
  matches: in-effect-file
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
