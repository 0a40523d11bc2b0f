# Written by "npm run generate". Edit the original under rules/.
id: require-trypromise-catch-tsx
language: Tsx
severity: error
message: Pass Effect.tryPromise an object, { try, catch }, whose catch makes a tagged error.
note: See "efflint explain require-trypromise-catch".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e}/**"
utils: { maps-error: { matches: { effect-call-tsx: { NAME: { regex: ^(mapError|mapBoth)$ } } } } }
rule: { kind: call_expression, all: [ { matches: { effect-call-tsx: { NAME: { regex: ^tryPromise$ } } } }, { has: { field: arguments, has: { matches: plain-function-tsx } } } ] }
