id: no-console-log
language: TypeScript
severity: error
message: Log with Effect.log, Effect.logWarning or Effect.logError in place of console. For a program's own output, use Effect's Console.
note: |
  `console` goes around Effect's logger: the line has no level, span or annotations, and no layer can redirect or silence it.
  A logger's own output, and plain code under `if (import.meta.main)`, are left alone.

  Bad:
  ```ts
  import { Effect } from "effect"

  export const ship = Effect.fn("ship")(function* (sku: string) {
    console.log("Shipping", sku)
  })
  ```

  Good:
  ```ts
  import { Effect } from "effect"

  export const ship = Effect.fn("ship")(function* (sku: string) {
    yield* Effect.log("Shipping", sku)
  })
  ```
metadata:
  summary: "a `console` call, in a generator or an interior file"
  roles: [interior, boundary]
  trigger: \bconsole\b
  fix: { safety: safe, does: "in a generator, yields the matching `Effect.log…`. `--unsafe` also replaces an `Effect.sync` that only calls `console`." }
utils:
  console: { matches: { global: { NAME: { regex: ^console$ } } } }
  logger-maker: { matches: { effect-api: { MODULE: { regex: \bLogger$ }, NAME: { regex: ^(make|map|simple|batched)$ } } } }
  # A logger is where Effect's logs come out, so it cannot log through Effect.
  in-logger: { inside: { kind: call_expression, has: { field: function, matches: logger-maker }, stopBy: end } }
rule:
  kind: call_expression
  all:
    - has:
        field: function
        any: [{ kind: member_expression }, { kind: subscript_expression }]
        # These speak to the debugger, and print nothing.
        not: { has: { field: property, regex: ^(createTask|profile|profileEnd|timeStamp)$ } }
        has: { field: object, matches: { wrapped: { VALUE: { matches: console } } } }
    - any: [{ matches: in-interior-file, not: { matches: in-main-block } }, { matches: in-generator }]
    - not: { matches: in-logger }
  matches: in-effect-file
# From here on, written by "npm run generate" from the metadata.
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
