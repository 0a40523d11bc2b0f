# Written by "npm run generate". Edit the original under rules/.
id: atom-require-finalizer-tsx
language: Tsx
severity: error
message: Remove this listener or timer in get.addFinalizer.
note: See "efflint explain atom-require-finalizer".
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
utils: { timer: { matches: { global-tsx: { NAME: { regex: ^(setInterval|setTimeout|addEventListener)$ } } } }, listens: { any: [ { has: { field: function, matches: timer } }, { matches: { method-call-tsx: { NAME: { regex: ^(addEventListener|addListener)$ } } } }, { matches: { method-call-tsx: { NAME: { regex: ^on$ } } }, has: { field: arguments, has: { kind: string, nthChild: 1, precedes: { any: [ { matches: function-tsx }, { kind: identifier } ], nthChild: 2, stopBy: end } } } } ] }, ends-by-itself: { has: { field: arguments, has: { kind: object, has: { regex: "^(signal|once: true)" } } } }, other-owner: { any: [ { kind: new_expression, has: { field: constructor, regex: ^Promise$ } }, { kind: call_expression, has: { field: function, has: { field: property, regex: ^(async|callback) } } }, { matches: function-tsx, inside: { any: [ { kind: pair }, { kind: object }, { kind: return_statement } ] } }, { matches: function-tsx, nthChild: { position: 2, ofRule: { not: { kind: comment } } }, inside: { kind: arguments, inside: { has: { field: function, regex: "(^|[.])writable$" } } } } ] }, cleans-up: { has: { stopBy: end, any: [ { any: [ { kind: identifier }, { kind: property_identifier } ], regex: ^(addFinalizer|acquireRelease|acquireUseRelease|ensuring|onInterrupt|onExit)$ }, { kind: identifier, regex: ^(get|ctx)$, inside: { kind: arguments } } ] } }, reader: { matches: makes-atom-tsx, not: { has: { field: function, regex: "(^|[.])(family|fn|fnSync|runtime)$" } } } }
rule: { kind: call_expression, all: [ { matches: listens }, { inside: { all: [ { matches: reader }, { not: { matches: cleans-up } } ], stopBy: { any: [ { matches: makes-atom-tsx }, { matches: other-owner } ] } } }, { not: { matches: ends-by-itself } } ], matches: in-effect-file-tsx }
---
id: no-atom-in-render-tsx
language: Tsx
severity: error
message: Create this atom outside the component. If it depends on props, use Atom.family or useMemo.
note: See "efflint explain no-atom-in-render".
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
utils: { kept: { any: [ { kind: call_expression, has: { field: function, regex: "^(React[.])?use(Ref|State)$" } }, { kind: augmented_assignment_expression, has: { field: left, regex: "[.]current$" } }, { kind: assignment_expression, has: { field: left, regex: "[.]current$" }, inside: { kind: if_statement, stopBy: { matches: function-tsx } } } ] }, later-step: { any: [ { has: { field: arguments, has: { matches: makes-atom-tsx } } }, { inside: { kind: arguments, inside: { matches: pipe-call-tsx } }, any: [ { follows: { matches: makes-atom-tsx, stopBy: end } }, { inside: { inside: { has: { field: function, has: { field: object, matches: makes-atom-tsx } } } } } ] } ] }, runs-once: { matches: { in-file-importing-tsx: { SOURCE: { regex: ^(solid-js|vue|svelte)(/|$)|/atom-(solid|vue|svelte) } } } } }
rule: { kind: call_expression, all: [ { matches: makes-atom-tsx }, { inside: { matches: component-or-hook-tsx, stopBy: { any: [ { matches: function-tsx }, { matches: kept } ] } } }, { not: { any: [ { matches: later-step }, { matches: runs-once } ] } } ], matches: in-effect-file-tsx }
---
id: no-imperative-atom-update-tsx
language: Tsx
severity: error
message: Write to this atom with the setter from useAtomSet, or refresh it with useAtomRefresh.
note: See "efflint explain no-imperative-atom-update".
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
utils: { write: { matches: { effect-api-tsx: { MODULE: { regex: \bAtom$ }, NAME: { regex: ^(set|update|modify|refresh)$ } } } }, registry-write: { all: [ { has: { field: function, kind: member_expression, all: [ { has: { field: property, regex: ^(set|update|modify|refresh)$ } }, { has: { field: object, kind: identifier, regex: "[rR]egistry$" } } ] } }, { has: { field: arguments, has: { kind: identifier, regex: .Atom$, matches: first-tsx, not: { matches: chosen-in-callback } } } }, { not: { inside: { all: [ { matches: function-tsx }, { has: { matches: new-registry, stopBy: end } } ], stopBy: end } } } ] }, chosen-in-callback: { pattern: $ATOM, inside: { stopBy: { matches: component-or-hook-tsx }, any: [ { kind: statement_block }, { kind: for_in_statement }, { matches: plain-function-tsx } ], not: { any: [ { matches: component-or-hook-tsx }, { kind: statement_block, inside: { matches: component-or-hook-tsx } } ] }, has: { stopBy: { not: { any: [ { kind: lexical_declaration }, { kind: variable_declarator }, { kind: formal_parameters }, { kind: required_parameter } ] } }, pattern: $ATOM, any: [ { matches: binding-tsx }, { inside: { kind: arrow_function, field: parameter } } ] } } }, new-registry: { matches: { effect-api-tsx: { MODULE: { regex: \b(Atom)?Registry$ }, NAME: { regex: ^make$ } } } } }
rule: { kind: call_expression, all: [ { any: [ { has: { field: function, matches: write } }, { matches: registry-write } ] }, { inside: { matches: component-or-hook-tsx, stopBy: { any: [ { matches: effect-generator-tsx }, { matches: makes-atom-tsx } ] } } } ], matches: in-effect-file-tsx }
