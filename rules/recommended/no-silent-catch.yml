id: no-silent-catch
language: TypeScript
severity: error
message: Log the error before you recover from it, or handle only the failure that you expect with Effect.catchTag.
note: |
  A catch-all that drops its error makes an outage look like an empty result, and leaves nothing to debug with.

  Only `strict` reports a recovery that tells the caller: `false`, an HTTP error status, or a value named for the failure.

  Bad (Effect 3):
  ```ts
  import { Effect } from "effect"
  declare const stock: Effect.Effect<number, Error>

  export const shown = stock.pipe(Effect.catchAll(() => Effect.succeed(0)))
  ```

  Bad (Effect 4):
  ```ts
  import { Effect } from "effect"
  declare const stock: Effect.Effect<number, Error>

  export const shown = stock.pipe(Effect.catch(() => Effect.succeed(0)))
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  declare const stock: Effect.Effect<number, Error>

  export const shown = stock.pipe(
    Effect.tapError((error) => Effect.logWarning("Stock is unknown", error)),
    Effect.orElseSucceed(() => 0)
  )
  ```
metadata:
  category: convention
  summary: a catch-all that recovers without logging or using the error
  roles: [interior, boundary]
  fix: { safety: unsafe, does: "logs which operation failed, and its error, before the handler recovers." }
utils:
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    any:
      - has: { field: arguments, has: { matches: last, has: { matches: reports-failure, stopBy: end } } }
      # A step of the project's own, which is named for showing the failure.
      - follows: { regex: "^[A-Za-z.]*(tap|log|report|capture)[A-Za-z]*(Error|Cause|Failure)", stopBy: end }
  # The caller is told: by `false`, by an HTTP status, or by a value that is named for the failure.
  reports-failure:
    any:
      - { kind: "false", inside: { kind: arguments, stopBy: { not: { matches: transparent } } } }
      - { kind: pair, regex: "^(ok|success|valid|healthy|available|reachable): false|^status: [45][0-9][0-9]$" }
      - any: [{ kind: identifier }, { kind: property_identifier }, { kind: string }]
        regex: "[fF]ail|FAIL|[eE]rror|ERROR|ERR(_|$)|went wrong|[iI]nvalid|[uU]n(available|reachable|healthy|authori[sz]ed)"
        not:
          any:
            - inside: { any: [{ kind: formal_parameters }, { kind: required_parameter }, { kind: arrow_function }] }
            - inside: { kind: pair, has: { field: value, regex: "^(null|undefined|false|0|.])( |$)" } }
rule:
  kind: call_expression
  matches: silent-catch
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
