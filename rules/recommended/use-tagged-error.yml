id: use-tagged-error
language: TypeScript
severity: error
message: Extend Data.TaggedError or Schema.TaggedError in place of a built-in Error.
note: |
  A plain subclass of `Error` has no `_tag`, so `catchTag` cannot select it, and a generator cannot `yield*` it.
  Two such classes with the same fields are one type to the compiler.

  Bad:
  ```ts
  // src/errors.ts
  import { Effect } from "effect"

  export class OutOfStock extends Error {}
  export const refuse = Effect.fail(new OutOfStock())
  ```

  Good:
  ```ts
  // src/errors.ts
  import { Schema } from "effect"

  export class OutOfStock extends Schema.TaggedError<OutOfStock>()("OutOfStock", { sku: Schema.String }) {}
  ```
metadata:
  summary: "a class that extends a built-in `Error`"
  roles: [interior, boundary]
  fix: { safety: unsafe, does: "extends `Data.TaggedError`, and adapts the constructor or its calls." }
  trigger: \bextends\b[^{]{0,200}?(?:\b|Aggregate|Eval|Range|Reference|Syntax|Type|URI)Error\b
rule:
  all:
    - matches: { extends: { BASE: { matches: builtin-error } } }
    - matches: in-effect-file
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
