id: no-unbounded-retry
language: TypeScript
severity: error
message: "Limit this retry: pass { schedule, times: n }, or put Effect.timeout after it."
note: |
  `Schedule.exponential`, `spaced` and their kin never end, so a failure that lasts makes the caller wait for ever. A retry that
  a timeout follows is bounded, one with `while` or `until` decides for itself, and one that is forked or repeated for ever is
  meant to go on.

  Bad:
  ```ts
  import { Effect, Schedule } from "effect"
  declare const charge: Effect.Effect<void, Error>

  export const pay = charge.pipe(Effect.retry(Schedule.exponential("100 millis")))
  ```

  Good:
  ```ts
  import { Effect, Schedule } from "effect"
  declare const charge: Effect.Effect<void, Error>

  export const pay = charge.pipe(Effect.retry({ schedule: Schedule.exponential("100 millis"), times: 5 }))
  ```
metadata:
  category: convention
  summary: a retry with no limit on its attempts or its time
  roles: [interior, boundary]
utils:
  endless-start: { matches: { effect-api: { MODULE: { regex: \bSchedule$ }, NAME: { regex: ^(exponential|fibonacci|linear|spaced|fixed|windowed|forever|repeatForever)$ } } } }
  # These change the delays of a schedule, and never end it.
  pacer: { matches: { effect-api: { MODULE: { regex: \bSchedule$ }, NAME: { regex: ^(jittered|jitteredWith|union|either|addDelay|modifyDelay|delayed|tap|tapInput|tapOutput)$ } } } }
  endless:
    any:
      - matches: endless-start
      - kind: call_expression
        any:
          - has: { field: function, matches: endless-start }
          - all: [{ has: { field: function, matches: pacer } }, { has: { field: arguments, has: { matches: endless } } }]
          - all:
              - has: { field: function, all: [{ has: { field: property, regex: ^pipe$ } }, { has: { field: object, matches: endless } }] }
              - not:
                  has:
                    field: arguments
                    has: { nthChild: n, not: { any: [{ kind: comment }, { matches: pacer }, { has: { field: function, matches: pacer } }] } }
  endless-schedule:
    any:
      - matches: endless
      - any: [{ kind: identifier }, { kind: shorthand_property_identifier }]
        pattern: $SCHEDULE
        inside:
          stopBy: end
          any: [{ kind: program }, { kind: statement_block }]
          has:
            kind: variable_declarator
            stopBy: { not: { any: [{ kind: lexical_declaration }, { kind: export_statement }] } }
            all: [{ has: { field: value, matches: endless } }, { has: { field: name, pattern: $SCHEDULE } }]
  endless-options:
    kind: object
    not:
      has:
        any:
          - { kind: spread_element }
          - { regex: ^(times|while|until) }
          - regex: ^schedule
            not: { any: [{ matches: endless-schedule }, { has: { field: value, matches: endless-schedule } }] }
  retry:
    any:
      - matches: { effect: { NAME: { regex: ^retry$ } } }
      - matches: { effect-api: { MODULE: { regex: \bHttpClient$ }, NAME: { regex: ^retry(Transient)?$ } } }
  eventually: { matches: { effect: { NAME: { regex: ^eventually$ } } } }
  excuse: { matches: { effect: { NAME: { regex: ^(timeout|race|fork|forever|runFork) } } } }
  excused: { matches: { before-step: { STEP: { matches: excuse } } } }
rule:
  all:
    - any:
        - { matches: eventually, inside: { kind: arguments } }
        - { kind: call_expression, has: { field: function, matches: eventually } }
        - kind: call_expression
          all:
            - has: { field: function, matches: retry }
            - has: { field: arguments, has: { matches: last, any: [{ matches: endless-schedule }, { matches: endless-options }] } }
    - not: { any: [{ matches: excused }, { inside: { all: [{ matches: effect-generator }, { matches: excused }], stopBy: { matches: function } } }] }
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
