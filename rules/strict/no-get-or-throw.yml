id: no-get-or-throw
language: TypeScript
severity: error
message: In place of getOrThrow, handle the missing case with match or getOrElse, or fail with a tagged error. After a guard such as isSome, read the field.
note: |
  `getOrThrow` turns a case that the type records into an exception that no type does. Inside an Effect it is a defect, which
  `Effect.catchTag` never sees.

  Bad:
  ```ts
  import { Option } from "effect"
  declare const stock: Option.Option<number>

  export const count = Option.getOrThrow(stock)
  ```

  Good:
  ```ts
  import { Option } from "effect"
  declare const stock: Option.Option<number>

  export const count = Option.getOrElse(stock, () => 0)
  ```
metadata:
  category: convention
  summary: "`getOrThrow` or `getOrThrowWith` of an Option, Either or Result"
  roles: [interior, boundary]
utils:
  getter: { matches: { effect-api: { MODULE: { regex: \b(Option|Either|Result|UndefinedOr)$ }, NAME: { regex: ^getOrThrow(With)?$ } } } }
  catching-thunk: { matches: { thunk-of: { NAME: { regex: ^(try|tryPromise)$ } } } }
  # There a throw is how a promise is rejected.
  promise-step:
    matches: plain-function
    inside: { kind: arguments, inside: { matches: { method-call: { NAME: { regex: ^then$ } } } } }
rule:
  any:
    - { kind: call_expression, has: { field: function, matches: getter } }
    - { matches: getter, inside: { kind: arguments } }
  not: { inside: { any: [{ matches: catching-thunk }, { matches: promise-step }], stopBy: { matches: effect-generator } } }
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
