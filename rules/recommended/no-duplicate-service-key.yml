id: no-duplicate-service-key
language: TypeScript
severity: error
message: Give this service a key of its own. Another service of this package has the same one, and whichever is provided last answers for both.
note: |
  At run time a service is known by its key alone. Two services with one key overwrite each other in the context, and the
  compiler, which goes by their classes, sees nothing wrong. Each package is judged by itself, and a test may reuse a key to
  stand in for a service. Two files that export nothing are taken for two programs.

  Bad (Effect 3):
  ```ts
  import { Effect } from "effect"

  export class Mailer extends Effect.Service<Mailer>()("Mailer", { succeed: { from: "shop" } }) {}
  export class Billing extends Effect.Service<Billing>()("Mailer", { succeed: { plan: "free" } }) {}
  ```

  Bad (Effect 4):
  ```ts
  import { Context } from "effect"

  export class Mailer extends Context.Service<Mailer, { readonly from: string }>()("Mailer") {}
  export class Billing extends Context.Service<Billing, { readonly plan: string }>()("Mailer") {}
  ```

  Good (Effect 3):
  ```ts
  import { Effect } from "effect"

  export class Mailer extends Effect.Service<Mailer>()("Mailer", { succeed: { from: "shop" } }) {}
  export class Billing extends Effect.Service<Billing>()("Billing", { succeed: { plan: "free" } }) {}
  ```

  Good (Effect 4):
  ```ts
  import { Context } from "effect"

  export class Mailer extends Context.Service<Mailer, { readonly from: string }>()("Mailer") {}
  export class Billing extends Context.Service<Billing, { readonly plan: string }>()("Billing") {}
  ```
metadata:
  category: bug
  summary: two service classes of one package with the same key
  roles: [interior, boundary]
rule:
  kind: class_declaration
  matches: shares-service-key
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
