id: no-generic-error-name
language: TypeScript
severity: error
message: Rename $NAME, and its tag, after what went wrong, such as UserNotFound or InvalidEmail.
note: |
  `Effect.catchTag` tells errors apart by their tag alone. When a missing user and a missing order are both a `NotFoundError`,
  a handler for one takes the other too. A class with a specific tag, such as `Order.NotFoundError` tagged `OrderNotFound`, is
  left alone.

  Bad:
  ```ts
  // src/errors.ts
  import { Schema } from "effect"

  export class NotFoundError extends Schema.TaggedError<NotFoundError>()("NotFoundError", { id: Schema.String }) {}
  ```

  Good:
  ```ts
  // src/errors.ts
  import { Schema } from "effect"

  export class ProductNotFound extends Schema.TaggedError<ProductNotFound>()("ProductNotFound", { sku: Schema.String }) {}
  ```
metadata:
  category: convention
  summary: "a tagged error with a name such as `NotFoundError`"
  roles: [interior, boundary]
utils:
  error-base: { matches: { effect-api: { MODULE: { regex: \b(Data|Schema)$ }, NAME: { regex: ^TaggedError(Class)?$ } } } }
  generic:
    regex: (^|[/.:])((Entity|Resource|Item|Record)?(NotFound|AlreadyExists)|BadRequest|Conflict|Duplicate|Invalid|InvalidInput|Validation|Generic|General|Custom|Common|Base|App|Application|Domain|Business|Service|Operation|Failed|My)(Error|Exception|Failure)?$|(^|[/.:])(Failure|Exception)$
  specific-tag:
    kind: string
    inside: { kind: arguments }
    has: { kind: string_fragment, regex: "(^|[/.:])[A-Z][a-z]+[A-Z][A-Za-z]*$", not: { matches: generic } }
rule:
  all:
    - matches: class
    - has:
        field: name
        matches: generic
        pattern: $NAME
    - matches: { extends: { BASE: { matches: error-base } } }
    - not: { has: { kind: class_heritage, has: { matches: specific-tag, stopBy: { any: [{ kind: object }, { kind: type_arguments }] } } } }
    # One that stands for a platform's own error has to keep that name.
    - not: { has: { kind: class_heritage, has: { stopBy: end, kind: identifier, regex: "^(DOM|dom)Exception" } } }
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
