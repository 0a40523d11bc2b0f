id: prefer-effect-service
language: TypeScript
severity: error
message: Define this service with Effect.Service, which gives it a Default layer, in place of Context.Tag.
note: |
  `Effect.Service` declares a service's tag, shape and default layer at once, so they cannot fall out of step. A value that is
  provided anew for each request or by the host has no default, and is left alone where its name (`CurrentUser`, `WorkerEnv`) or
  its file shows that.
  Effect 4 has neither API, and the rule is silent there.

  Bad (Effect 3):
  ```ts
  import { Context, Layer } from "effect"

  export class Billing extends Context.Tag("Billing")<Billing, { readonly plan: string }>() {}
  export const BillingLive = Layer.succeed(Billing, { plan: "free" })
  ```

  Good (Effect 3):
  ```ts
  import { Effect } from "effect"

  export class Billing extends Effect.Service<Billing>()("Billing", { succeed: { plan: "free" } }) {}
  ```
metadata:
  category: convention
  summary: "a service made with `Context.Tag`, in Effect 3"
  roles: [interior, boundary]
utils:
  tag: { matches: { effect-api: { MODULE: { regex: \b(Context|Effect)$ }, NAME: { regex: ^(Tag|GenericTag)$ } } } }
  per-request:
    all:
      - has: { field: name, pattern: $NAME }
      - any:
          - has: { field: name, regex: "^Current[A-Z]|(Context|Adapter|Env|Bindings)(Tag)?$" }
          - inside:
              kind: program
              regex: provide(s|Service)
              stopBy: end
              has:
                stopBy: end
                any:
                  - { kind: pair, all: [{ has: { field: key, regex: ^provides$ } }, { has: { field: value, pattern: $NAME } }] }
                  - { kind: arguments, has: { pattern: $NAME }, follows: { regex: provideService(Effect)?$ } }
rule:
  any:
    - all: [{ matches: { extends: { BASE: { matches: tag } } } }, { not: { matches: per-request } }]
    - kind: call_expression
      has: { field: function, matches: tag }
      inside: { kind: variable_declarator, not: { matches: per-request } }
  not: { matches: in-effect-4 }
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
