id: no-interpolated-logging
language: TypeScript
severity: error
message: Log a fixed message, and pass the values after it or with Effect.annotateLogs.
note: |
  Values that are baked into a message cannot be searched as fields, and no two lines of one event read the same. Scripts and
  command-line programs, which log for a person to read, are left alone.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const shipped = (sku: string) => Effect.log(`Shipped ${sku}`)
  ```

  Good:
  ```ts
  import { Effect } from "effect"

  export const shipped = (sku: string) => Effect.log("Shipped").pipe(Effect.annotateLogs({ sku }))
  ```
metadata:
  category: convention
  summary: a log message built from values
  roles: [interior, boundary]
  except: ["**/{scripts,cli,bin}/**", "**/{cli,bin}.{ts,mts,cts,js,mjs,cjs}"]
utils:
  constant: { kind: identifier, regex: "^[A-Z][A-Z0-9_]+$" }
  fixed:
    any:
      - kind: string
      - matches: constant
      - { kind: template_string, not: { has: { kind: template_substitution, not: { has: { matches: constant } } } } }
      - { kind: binary_expression, all: [{ has: { field: left, matches: fixed } }, { has: { field: right, matches: fixed } }] }
  text:
    any:
      - kind: template_string
      - kind: string
      - { kind: binary_expression, all: [{ has: { field: operator, regex: "^[+]$" } }, { has: { matches: text } }] }
rule:
  kind: call_expression
  all:
    - matches: { effect-call: { NAME: { regex: ^log(Trace|Debug|Info|Warning|Error|Fatal)?$ } } }
    - has: { field: arguments, has: { all: [{ matches: text }, { matches: first }], not: { matches: fixed } } }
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
  - "**/{scripts,cli,bin}/**"
  - "**/{cli,bin}.{ts,mts,cts,js,mjs,cjs}"
