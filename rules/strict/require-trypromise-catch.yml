id: require-trypromise-catch
language: TypeScript
severity: error
message: "Pass Effect.tryPromise an object, { try, catch }, whose catch makes a tagged error."
note: |
  Without `catch`, every rejection becomes the same unknown error. Callers cannot tell one failed call from another, or
  recover from one with `Effect.catchTag`. A call is left alone if its own chain, or that of its generator, maps or handles the
  error.

  Bad:
  ```ts
  import { Effect } from "effect"
  declare const charge: () => Promise<number>

  export const pay = Effect.tryPromise(() => charge())
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { PaymentError } from "./errors.js"
  declare const charge: () => Promise<number>

  export const pay = Effect.tryPromise({ try: () => charge(), catch: (cause) => new PaymentError({ cause }) })
  ```
metadata:
  category: convention
  summary: "`Effect.tryPromise` with no `catch`"
  roles: [interior, boundary]
utils:
  handler: { matches: { effect: { NAME: { regex: "^(mapError|mapBoth|catch|orDie|orElse|ignore|option$|match|isSuccess|isFailure)" } } } }
  # A team's own step, such as `toPaymentError`, `catchAllAndReport` or `PaymentError.mapFromUnknown`.
  own-handler: { any: [{ kind: identifier }, { kind: member_expression }], regex: "(^|[.])(map|to|wrap|as)[A-Za-z]*Error$|^catchAll[A-Z][A-Za-z]*$" }
  blanket: { matches: { effect: { NAME: { regex: "^(mapError|orDie|ignore|catch(All)?(Cause)?$)" } } } }
  handled-generator: { all: [{ matches: effect-generator }, { matches: { before-step: { STEP: { any: [{ matches: blanket }, { matches: own-handler }] } } } }] }
rule:
  kind: call_expression
  all:
    - matches: { effect-call: { NAME: { regex: ^tryPromise$ } } }
    - has:
        field: arguments
        has:
          any:
            - matches: plain-function
            - { any: [{ kind: identifier }, { kind: member_expression }], not: { regex: "(?i)(opts|options|params|args|config)$" } }
            - kind: object
              not: { has: { any: [{ kind: spread_element }, { regex: "^['\"]?catch" }] } }
    - not: { matches: { before-step: { STEP: { any: [{ matches: handler }, { matches: own-handler }] } } } }
    - not: { inside: { matches: handled-generator, stopBy: { matches: function } } }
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
