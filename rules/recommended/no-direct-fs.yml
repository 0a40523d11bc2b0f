id: no-direct-fs
language: TypeScript
severity: error
message: Use Effect's FileSystem service in place of fs, or move this code to an adapter (*.adapter.ts).
note: |
  Calls to `fs` throw errors that no type records, and a test cannot replace them. `FileSystem` is a service whose failures
  are typed.

  Only `strict` reports an import that is used just at edges, or for what `FileSystem` lacks, such as `statfs`.

  Bad:
  ```ts
  import { Effect } from "effect"
  import { readFileSync } from "node:fs"

  export const template = Effect.sync(() => readFileSync("invoice.html", "utf8"))
  ```

  Good (Effect 3):
  ```ts
  import { FileSystem } from "@effect/platform"
  import { Effect } from "effect"

  export const template = Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    return yield* fs.readFileString("invoice.html")
  })
  ```

  Good (Effect 4):
  ```ts
  import { Effect, FileSystem } from "effect"

  export const template = Effect.gen(function* () {
    const fs = yield* FileSystem.FileSystem
    return yield* fs.readFileString("invoice.html")
  })
  ```
metadata:
  category: convention
  summary: "importing `fs` or `fs/promises` in an interior file"
  roles: [interior]
  aliases: [no-direct-fs-import, no-drift-fs]
  messages:
    3: Use the FileSystem service from "@effect/platform" in place of fs, or move this code to an adapter (*.adapter.ts).
    4: Use the FileSystem service from "effect" in place of fs, or move this code to an adapter (*.adapter.ts).
  fix: { safety: unsafe, does: "uses `FileSystem`, where every use of the import is a plain call in a generator." }
utils:
  fs:
    any: [{ kind: string }, { kind: template_string }]
    regex: ^.(node:)?fs(/promises)?.$
  specifier: { any: [{ kind: import_specifier }, { kind: export_specifier }] }
  types-only:
    any:
      - regex: "^(import|export) +type[ {*]"
      - has: { matches: specifier, stopBy: end }
        not:
          has:
            stopBy: end
            any:
              - { matches: specifier, not: { regex: "^type +[^ ]" } }
              - { kind: identifier, inside: { kind: import_clause } }
  # What only `strict` reports.
  tolerated:
    not: { matches: in-strict-preset }
    any: [{ matches: in-data-file }, { matches: needs-fs }]
rule:
  any:
    - any: [{ kind: import_statement }, { kind: export_statement }]
      has: { any: [{ kind: import_require_clause, has: { matches: fs } }, { matches: fs, inside: { field: source, not: { kind: comment } } }] }
      not: { matches: types-only }
    - kind: call_expression
      all:
        - has: { field: arguments, has: { matches: fs } }
        - has: { field: function, any: [{ kind: import }, { kind: identifier, regex: ^require$ }] }
      not:
        any:
          - inside:
              any: [{ kind: type_query }, { kind: type_annotation }, { kind: type_alias_declaration }, { kind: type_arguments }]
              stopBy: { kind: statement_block }
          # A promise has no member with a capital, so `import("fs").Stats` is a type wherever it stands.
          - has: { field: function, kind: import }
            inside: { kind: member_expression, has: { field: property, regex: "^[A-Z]" } }
  matches: in-effect-file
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
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
