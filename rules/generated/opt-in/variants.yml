# Written by "npm run generate". Edit the original under rules/.
id: prefer-effect-service-tsx
language: Tsx
severity: error
message: Define this service with Effect.Service, which gives it a Default layer, in place of Context.Tag.
note: See "efflint explain prefer-effect-service".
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
utils: { tag: { matches: { effect-api-tsx: { MODULE: { regex: \b(Context|Effect)$ }, NAME: { regex: ^(Tag|GenericTag)$ } } } }, per-request: { all: [ { has: { field: name, pattern: $NAME } }, { any: [ { has: { field: name, regex: "^Current[A-Z]|(Context|Adapter|Env|Bindings)(Tag)?$" } }, { inside: { kind: program, regex: provide(s|Service), stopBy: end, has: { stopBy: end, any: [ { kind: pair, all: [ { has: { field: key, regex: ^provides$ } }, { has: { field: value, pattern: $NAME } } ] }, { kind: arguments, has: { pattern: $NAME }, follows: { regex: provideService(Effect)?$ } } ] } } } ] } ] } }
rule: { any: [ { all: [ { matches: { extends-tsx: { BASE: { matches: tag } } } }, { not: { matches: per-request } } ] }, { kind: call_expression, has: { field: function, matches: tag }, inside: { kind: variable_declarator, not: { matches: per-request } } } ], not: { matches: in-effect-4-tsx } }
---
id: prefer-schema-error-tsx
language: Tsx
severity: error
message: Define this error with Schema.TaggedError in place of Data.TaggedError.
note: See "efflint explain prefer-schema-error".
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
utils: { data-error: { matches: { effect-api-tsx: { MODULE: { regex: \bData$ }, NAME: { regex: ^TaggedError$ } } } } }
rule: { any: [ { matches: { extends-tsx: { BASE: { matches: data-error } } } }, { kind: call_expression, has: { field: function, matches: data-error }, inside: { kind: variable_declarator, stopBy: { not: { kind: instantiation_expression } } } } ] }
