id: no-ignored-error
language: TypeScript
severity: error
message: Log this error with Effect.tapError before you drop it, or handle only the failure that you expect with Effect.catchTag.
note: |
  `Effect.ignore` and `Effect.orElseSucceed` drop every failure, the unexpected ones too, and leave no trace of it.

  Bad:
  ```ts
  import { Effect } from "effect"
  declare const notify: Effect.Effect<void, Error>

  export const tried = notify.pipe(Effect.ignore)
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  declare const notify: Effect.Effect<void, Error>

  export const tried = notify.pipe(
    Effect.tapError((error) => Effect.logWarning("Could not notify", error)),
    Effect.ignore
  )
  ```
metadata:
  category: convention
  summary: "`Effect.ignore` or `Effect.orElseSucceed` with no log"
  roles: [interior, boundary]
  messages:
    3: Log this error before you drop it, with Effect.tapError or Effect.ignoreLogged, or handle only the failure that you expect with Effect.catchTag.
    4: "Log this error before you drop it, with Effect.tapError or Effect.ignore({ log: true }), or handle only the failure that you expect with Effect.catchTag."
  fix: { safety: unsafe, does: "logs which operation failed, and its error, first." }
utils:
  ignore: { matches: { effect: { NAME: { regex: ^ignore(Cause)?$ } } } }
  logs:
    has:
      field: arguments
      has: { kind: object, has: { any: [{ kind: spread_element }, { regex: ^log, not: { regex: "false$" } }] } }
  takes-error:
    has:
      field: arguments
      has:
        all: [{ matches: plain-function }, { matches: last }]
        any: [{ has: { field: parameter, regex: "^[^_]" } }, { has: { field: parameters, regex: "^[(][^_)]" } }]
  tap: { matches: { effect-call: { NAME: { regex: ^(tapError|tapCause|tapDefect|tapBoth|onError) } } } }
  tapped-pipe:
    any:
      - matches: after-error-tap
      - has: { field: function, has: { field: object, any: [{ matches: tap }, { matches: tapped-pipe }] } }
rule:
  all:
    - any:
        - { all: [{ matches: ignore }], inside: { kind: arguments, inside: { not: { matches: tapped-pipe } } } }
        - { kind: call_expression, has: { field: function, matches: ignore }, not: { matches: logs } }
        - { matches: { effect-call: { NAME: { regex: ^orElseSucceed$ } } }, not: { matches: takes-error } }
    - not: { matches: after-error-tap }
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
