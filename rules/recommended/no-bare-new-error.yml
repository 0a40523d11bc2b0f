id: no-bare-new-error
language: TypeScript
severity: error
message: Use a tagged error from errors.ts in place of a built-in Error. For a state that only a bug can reach, use Effect.die.
note: |
  Every `Error` has the same type, so `catchTag` cannot tell one from another and callers are left to match on messages.
  It also absorbs the tagged errors beside it in a union.

  Only `strict` reports an `Error` that reaches no error channel: one that is thrown in plain code or in the `try` of a
  wrapper, handed to other code, or kept as a `cause`.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const refuse = (sku: string) => Effect.fail(new Error(`${sku} is out of stock`))
  ```

  Good:
  ```ts
  import { Effect } from "effect"
  import { OutOfStock } from "./errors.js"

  export const refuse = (sku: string) => Effect.fail(new OutOfStock({ sku }))
  ```
metadata:
  category: convention
  summary: "a built-in `Error` that becomes a failure, in a generator or an interior file"
  roles: [interior, boundary]
  fix: { safety: unsafe, does: "declares a tagged error in `errors.ts`, and constructs that." }
utils:
  dies:
    matches: { effect-api: { MODULE: { regex: \b(Effect|Cause|Exit|Stream|Layer|Deferred)$ }, NAME: { regex: ^(die|dieSync|orDieWith)$ } } }
  piped-to-die:
    precedes: { matches: dies, stopBy: { not: { regex: "^,$" } } }
    inside: { inside: { matches: pipe-call } }
  cause-of-defect:
    inside: { kind: pair, inside: { inside: { kind: arguments, inside: { kind: new_expression, matches: defect } } } }
  defect:
    inside:
      kind: arguments
      stopBy:
        not:
          any:
            - matches: transparent
            - kind: ternary_expression
            - kind: binary_expression
            - kind: arrow_function
            - kind: return_statement
            - kind: statement_block
      inside: { has: { field: function, matches: dies } }
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    any: [{ matches: in-data-file }, { matches: never-fails }]
rule:
  any:
    - { kind: new_expression, has: { field: constructor, matches: builtin-error } }
    - { kind: call_expression, has: { field: function, matches: builtin-error } }
  not:
    any:
      - matches: tolerated
      - matches: defect
      - matches: piped-to-die
      - matches: cause-of-defect
      - { not: { any: [{ matches: in-interior-file }, { matches: in-generator }] } }
      # `new Error().stack` reads the call stack; nothing fails with it.
      - inside: { kind: member_expression, has: { field: property, regex: ^stack$ } }
  matches: in-effect-file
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
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
