id: tagged-error-location
language: TypeScript
severity: error
message: Move this error to errors.ts, and import it from there. If this file holds only errors, rename it to *.errors.ts.
note: |
  With a folder's errors in one module, a reader sees all that it can fail with, and nobody defines the same failure twice.
  That module is `errors.ts`, `*.errors.ts` or any file under `errors/`. Except under `strict`, a file that is given over to
  errors counts too, such as `OrderErrors.ts`.

  Bad:
  ```ts
  // src/orders.ts
  import { Schema } from "effect"

  export class OutOfStock extends Schema.TaggedError<OutOfStock>()("OutOfStock", { sku: Schema.String }) {}
  ```

  Good:
  ```ts
  // src/errors.ts
  import { Schema } from "effect"

  export class OutOfStock extends Schema.TaggedError<OutOfStock>()("OutOfStock", { sku: Schema.String }) {}
  ```
metadata:
  category: convention
  summary: an Effect error class outside an errors module
  roles: [interior, boundary]
  fix: { safety: safe, does: "moves the class to `errors.ts` beside the file, imports it, and keeps it exported. A move that changes what a module loads needs `--unsafe`." }
  except:
    - "**/[eE][rR][rR][oO][rR][sS].{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
    - "**/*.[eE][rR][rR][oO][rR][sS].{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
    - "**/[eE][rR][rR][oO][rR][sS]/**"
utils:
  error-base:
    matches: { effect-api: { MODULE: { regex: \b(Data|Schema)$ }, NAME: { regex: ^(TaggedError|Error|TaggedErrorClass|ErrorClass)$ } } }
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    matches: in-errors-module
rule:
  any:
    - matches: { extends: { BASE: { matches: error-base } } }
    - kind: call_expression
      has: { field: function, matches: { effect-api: { MODULE: { regex: \bData$ }, NAME: { regex: ^TaggedError$ } } } }
      inside: { kind: variable_declarator, stopBy: { not: { kind: instantiation_expression } } }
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
  - "**/[eE][rR][rR][oO][rR][sS].{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.[eE][rR][rR][oO][rR][sS].{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/[eE][rR][rR][oO][rR][sS]/**"
