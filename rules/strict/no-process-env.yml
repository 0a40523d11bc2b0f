id: no-process-env
language: TypeScript
severity: error
message: Read this setting with Config in place of the environment.
note: |
  `Config` parses a setting, fails with a typed error that names a missing one, and can be given other values in a test.
  `NODE_ENV` and the public variables that bundlers replace in the source are left alone.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const port = Effect.sync(() => Number(process.env.PORT))
  ```

  Good (Effect 3):
  ```ts
  import { Config } from "effect"

  export const port = Config.port("PORT")
  ```

  Good (Effect 4):
  ```ts
  import { Config } from "effect"

  export const port = Config.Port("PORT")
  ```
metadata:
  category: convention
  summary: "a read of `process.env`, in a generator or an interior file"
  roles: [interior, boundary]
  except: ["**/global{-setup,-teardown,Setup,Teardown}.*"]
  messages:
    3: Read this setting with Config.string, Config.integer or Config.redacted in place of the environment.
    4: Read this setting with Config.String, Config.Int or Config.Redacted in place of the environment.
    4-pre: Read this setting with Config in place of the environment.
utils:
  host: { matches: { global: { NAME: { regex: ^(process|Bun|Deno)$ } } } }
  imported-process:
    kind: identifier
    regex: ^process$
    inside:
      kind: program
      stopBy: end
      has: { kind: import_statement, has: { field: source, regex: "^.(node:)?process.$" } }
  environment:
    kind: member_expression
    all:
      - has: { field: property, regex: ^env$ }
      - has: { field: object, any: [{ matches: host }, { matches: imported-process }] }
  variable:
    any: [{ kind: member_expression }, { kind: subscript_expression }]
    has: { field: object, matches: environment }
  not-a-setting:
    any:
      - regex: "[.'\"](NODE_ENV|NEXT_PUBLIC_|EXPO_PUBLIC_|REACT_APP_)|[.](set|delete|toObject)$"
      - inside: { field: left, any: [{ kind: assignment_expression }, { kind: augmented_assignment_expression }] }
      - inside: { kind: unary_expression, regex: ^delete }
rule:
  all:
    - any:
        - { matches: variable, not: { matches: not-a-setting } }
        - { matches: environment, inside: { kind: variable_declarator } }
    - any: [{ matches: in-generator }, { matches: in-interior-file }]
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
  - "**/global{-setup,-teardown,Setup,Teardown}.*"
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
