id: no-silent-catch
language: TypeScript
severity: error
message: Log the error before you recover from it, or handle only the failure that you expect with Effect.catchTag.
note: |
  A catch-all that drops its error makes an outage look like an empty result, and leaves nothing to debug with.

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
  summary: a catch-all that recovers without logging or using the error
  roles: [interior, boundary]
  fix: { safety: safe, does: "logs the error before the handler recovers." }
utils:
  fallback:
    any:
      - matches: { effect: { NAME: { regex: ^(void|unit|succeedNone)$ } } }
      - matches: { effect-call: { NAME: { regex: ^succeed } } }
      - kind: call_expression
        has: { field: function, matches: { effect: { NAME: { regex: ^gen$ } } } }
        all: [{ has: { field: arguments, has: { matches: idle-generator } } }]
      - { matches: transparent, has: { matches: fallback } }
      - kind: ternary_expression
        all: [{ has: { field: consequence, matches: fallback } }, { has: { field: alternative, matches: fallback } }]
  # Any of these might report the error.
  action:
    any:
      - { kind: expression_statement, has: { kind: call_expression, stopBy: end } }
      - kind: throw_statement
      - kind: yield_expression
  idle-generator:
    kind: generator_function
    not: { has: { matches: action, stopBy: end } }
  recovers:
    matches: plain-function
    has:
      field: body
      any:
        - matches: fallback
        - kind: statement_block
          has: { kind: return_statement }
          not:
            has:
              stopBy: { matches: function }
              any: [{ matches: action }, { kind: return_statement, not: { has: { matches: fallback } } }]
  uses-error:
    any:
      - has: { kind: formal_parameters, has: { stopBy: end, any: [{ kind: object_pattern }, { kind: rest_pattern }] } }
      - all:
          - any:
              - has: { field: parameter, pattern: $ERROR }
              - has: { kind: formal_parameters, has: { has: { field: pattern, pattern: $ERROR } } }
          - has:
              field: body
              has: { stopBy: end, any: [{ kind: identifier }, { kind: shorthand_property_identifier }], pattern: $ERROR }
rule:
  kind: call_expression
  all:
    - matches: catch-all
    - has:
        field: arguments
        has:
          all:
            - any:
                - { matches: recovers, not: { matches: uses-error } }
                - kind: call_expression
                  has:
                    field: arguments
                    has: { all: [{ matches: effect-generator }, { matches: idle-generator }, { matches: last }], not: { matches: uses-error } }
            - matches: last
  not: { matches: after-error-tap }
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e}/**"
