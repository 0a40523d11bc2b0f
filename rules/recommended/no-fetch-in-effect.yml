id: no-fetch-in-effect
language: TypeScript
severity: error
message: Send this request with Effect's HttpClient in place of fetch.
note: |
  `HttpClient` aborts a request when its fiber is interrupted, traces it, gives its failures types, and can be replaced in
  a test. A bare `fetch` does none of that.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const rates = Effect.promise(() => fetch("https://example.com/rates"))
  ```

  Good (Effect 3):
  ```ts
  import { HttpClient } from "@effect/platform"

  export const rates = HttpClient.get("https://example.com/rates")
  ```

  Good (Effect 4):
  ```ts
  import { HttpClient } from "effect/http"

  export const rates = HttpClient.get("https://example.com/rates")
  ```
metadata:
  category: convention
  summary: "the global `fetch` in a generator or a wrapper"
  roles: [interior, boundary]
  messages:
    3: Send this request with HttpClient from "@effect/platform" in place of fetch.
    4: Send this request with HttpClient from "effect/http" in place of fetch.
    4-pre: Send this request with HttpClient from "effect/unstable/http" in place of fetch.
  fix: { safety: unsafe, does: "uses `HttpClient` for a request with no more than a method, headers and a text body." }
rule:
  kind: call_expression
  all:
    - has: { field: function, matches: { global: { NAME: { regex: ^fetch$ } } } }
    - any: [{ matches: in-generator }, { matches: in-wrapper }]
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
