# Written by "npm run generate". Edit the original under rules/.
id: class-self-mismatch-tsx
language: Tsx
severity: error
message: Pass $CLASS as the Self type argument, in place of $SELF.
note: See "efflint explain class-self-mismatch".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { takes-self: { any: [ { matches: { effect-api-tsx: { MODULE: { regex: \b(Context|ServiceMap|Effect|LayerMap|HttpApiMiddleware|RpcMiddleware|AtomRpc|AtomHttpApi)$ }, NAME: { regex: ^(Tag|Service|Reference)$ } } } }, { matches: { effect-api-tsx: { MODULE: { regex: \b(Schema|Model)$ }, NAME: { regex: ^(Class|TaggedClass|TaggedError|TaggedRequest|Error|ErrorClass|TaggedErrorClass|Opaque)$ } } } } ] }, extends-schema: { kind: member_expression, has: { field: property, regex: ^extend$ }, matches: in-effect-file-tsx }, plain-type: { inside: { stopBy: end, has: { any: [ { kind: interface_declaration }, { kind: type_alias_declaration }, { kind: type_parameter } ], stopBy: { not: { any: [ { kind: export_statement }, { kind: type_parameters } ] } }, has: { field: name, pattern: $SELF } } } }, meant: { matches: { waived-tsx: { CHECK: { regex: classSelfMismatch } } } }, other-name: { kind: type_identifier, pattern: $SELF, not: { pattern: $CLASS } }, other-class: { all: [ { matches: other-name }, { inside: { kind: program, stopBy: end, has: { matches: class-tsx, has: { field: name, pattern: $SELF }, stopBy: { not: { kind: export_statement } } } } } ] }, wrong-self: { kind: call_expression, any: [ { all: [ { has: { field: function, any: [ { matches: takes-self }, { matches: extends-schema }, { has: { field: function, matches: takes-self } } ] } }, { has: { field: type_arguments, has: { matches: first-tsx, any: [ { matches: other-name }, { kind: generic_type, has: { field: name, matches: other-class } } ] } } } ], not: { all: [ { has: { field: arguments, has: { matches: first-tsx } } }, { has: { field: function, regex: (Service|Reference)$ } } ] } }, { has: { field: function, matches: wrong-self } } ] } }
rule: { all: [ { matches: class-tsx }, { matches: gives-base-other-type-tsx }, { has: { field: name, pattern: $CLASS } }, { has: { kind: class_heritage, has: { kind: extends_clause, has: { field: value, matches: wrong-self } } } }, { not: { any: [ { matches: plain-type }, { matches: meant }, { inside: { kind: export_statement, matches: meant } } ] } } ] }
---
id: no-bare-new-error-tsx
language: Tsx
severity: error
message: Use a tagged error from errors.ts in place of a built-in Error. For a state that only a bug can reach, use Effect.die.
note: See "efflint explain no-bare-new-error".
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
utils: { dies: { matches: { effect-api-tsx: { MODULE: { regex: \b(Effect|Cause|Exit|Stream|Layer|Deferred)$ }, NAME: { regex: ^(die|dieSync|orDieWith)$ } } } }, piped-to-die: { precedes: { matches: dies, stopBy: { not: { regex: "^,$" } } }, inside: { inside: { matches: pipe-call-tsx } } }, cause-of-defect: { inside: { kind: pair, inside: { inside: { kind: arguments, inside: { kind: new_expression, matches: defect } } } } }, defect: { inside: { kind: arguments, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: ternary_expression }, { kind: binary_expression }, { kind: arrow_function }, { kind: return_statement }, { kind: statement_block } ] } }, inside: { has: { field: function, matches: dies } } } }, tolerated: { not: { matches: in-strict-preset-tsx }, any: [ { matches: in-data-file-tsx }, { matches: never-fails-tsx } ] } }
rule: { any: [ { kind: new_expression, has: { field: constructor, matches: builtin-error-tsx } }, { kind: call_expression, has: { field: function, matches: builtin-error-tsx } } ], not: { any: [ { matches: tolerated }, { matches: defect }, { matches: piped-to-die }, { matches: cause-of-defect }, { not: { any: [ { matches: never-tsx }, { matches: in-generator-tsx } ] } }, { inside: { kind: member_expression, has: { field: property, regex: ^stack$ } } } ] }, matches: in-effect-file-tsx }
---
id: no-bare-new-error-boundary
language: TypeScript
severity: error
message: Use a tagged error from errors.ts in place of a built-in Error. For a state that only a bug can reach, use Effect.die.
note: See "efflint explain no-bare-new-error".
files:
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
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
utils: { dies: { matches: { effect-api: { MODULE: { regex: \b(Effect|Cause|Exit|Stream|Layer|Deferred)$ }, NAME: { regex: ^(die|dieSync|orDieWith)$ } } } }, piped-to-die: { precedes: { matches: dies, stopBy: { not: { regex: "^,$" } } }, inside: { inside: { matches: pipe-call } } }, cause-of-defect: { inside: { kind: pair, inside: { inside: { kind: arguments, inside: { kind: new_expression, matches: defect } } } } }, defect: { inside: { kind: arguments, stopBy: { not: { any: [ { matches: transparent }, { kind: ternary_expression }, { kind: binary_expression }, { kind: arrow_function }, { kind: return_statement }, { kind: statement_block } ] } }, inside: { has: { field: function, matches: dies } } } }, tolerated: { not: { matches: in-strict-preset }, any: [ { matches: in-data-file }, { matches: never-fails } ] } }
rule: { any: [ { kind: new_expression, has: { field: constructor, matches: builtin-error } }, { kind: call_expression, has: { field: function, matches: builtin-error } } ], not: { any: [ { matches: tolerated }, { matches: defect }, { matches: piped-to-die }, { matches: cause-of-defect }, { not: { any: [ { matches: never }, { matches: in-generator } ] } }, { inside: { kind: member_expression, has: { field: property, regex: ^stack$ } } } ] }, matches: in-effect-file }
---
id: no-chained-provide-tsx
language: Tsx
severity: error
message: Provide these layers in one call, as Effect.provide([A, B]), or as A.pipe(Layer.provideMerge(B)) if A needs B. As written the layer that they share is built twice.
note: See "efflint explain no-chained-provide".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
rule: { all: [ { matches: in-effect-3-tsx }, { matches: { effect-call-tsx: { NAME: { regex: ^provide$ } } } }, { matches: rebuilds-layer-tsx } ] }
---
id: no-console-log-tsx
language: Tsx
severity: error
message: Log with Effect.log, Effect.logWarning or Effect.logError in place of console. For a program's own output, use Effect's Console.
note: See "efflint explain no-console-log".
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
utils: { console: { matches: { global-tsx: { NAME: { regex: ^console$ } } } }, method: { any: [ { kind: member_expression }, { kind: subscript_expression } ], not: { has: { field: property, regex: ^(createTask|profile|profileEnd|timeStamp)$ } }, has: { field: object, matches: { wrapped-tsx: { VALUE: { matches: console } } } } }, detached: { matches: { global-member-tsx: { NAME: { regex: "^console[.](log|info|warn|error|debug|trace)$" } } } }, logger-maker: { matches: { effect-api-tsx: { MODULE: { regex: \bLogger$ }, NAME: { regex: ^(make|map|simple|batched)$ } } } }, in-logger: { inside: { kind: call_expression, has: { field: function, matches: logger-maker }, stopBy: end } }, level: { any: [ { kind: method_definition }, { kind: pair }, { kind: public_field_definition } ], has: { kind: property_identifier, regex: ^(log|trace|debug|info|warn|error|fatal)$ } }, in-own-logger: { matches: in-facade-tsx, inside: { stopBy: { any: [ { kind: method_definition }, { kind: pair }, { kind: public_field_definition } ] }, matches: level, any: [ { follows: { matches: level, stopBy: end } }, { precedes: { matches: level, stopBy: end } } ] } }, tolerated: { not: { matches: in-strict-preset-tsx }, any: [ { matches: in-data-file-tsx }, { matches: at-edge-tsx }, { matches: in-own-logger }, { matches: last-resort-tsx } ] } }
rule: { kind: call_expression, all: [ { has: { field: function, any: [ { matches: method }, { kind: identifier, matches: detached } ] } }, { any: [ { matches: never-tsx, not: { matches: in-main-block-tsx } }, { matches: in-generator-tsx } ] }, { not: { matches: in-logger } } ], matches: in-effect-file-tsx, not: { matches: tolerated } }
---
id: no-console-log-boundary
language: TypeScript
severity: error
message: Log with Effect.log, Effect.logWarning or Effect.logError in place of console. For a program's own output, use Effect's Console.
note: See "efflint explain no-console-log".
files:
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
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
utils: { console: { matches: { global: { NAME: { regex: ^console$ } } } }, method: { any: [ { kind: member_expression }, { kind: subscript_expression } ], not: { has: { field: property, regex: ^(createTask|profile|profileEnd|timeStamp)$ } }, has: { field: object, matches: { wrapped: { VALUE: { matches: console } } } } }, detached: { matches: { global-member: { NAME: { regex: "^console[.](log|info|warn|error|debug|trace)$" } } } }, logger-maker: { matches: { effect-api: { MODULE: { regex: \bLogger$ }, NAME: { regex: ^(make|map|simple|batched)$ } } } }, in-logger: { inside: { kind: call_expression, has: { field: function, matches: logger-maker }, stopBy: end } }, level: { any: [ { kind: method_definition }, { kind: pair }, { kind: public_field_definition } ], has: { kind: property_identifier, regex: ^(log|trace|debug|info|warn|error|fatal)$ } }, in-own-logger: { matches: in-facade, inside: { stopBy: { any: [ { kind: method_definition }, { kind: pair }, { kind: public_field_definition } ] }, matches: level, any: [ { follows: { matches: level, stopBy: end } }, { precedes: { matches: level, stopBy: end } } ] } }, tolerated: { not: { matches: in-strict-preset }, any: [ { matches: in-data-file }, { matches: at-edge }, { matches: in-own-logger }, { matches: last-resort } ] } }
rule: { kind: call_expression, all: [ { has: { field: function, any: [ { matches: method }, { kind: identifier, matches: detached } ] } }, { any: [ { matches: never, not: { matches: in-main-block } }, { matches: in-generator } ] }, { not: { matches: in-logger } } ], matches: in-effect-file, not: { matches: tolerated } }
---
id: no-duplicate-service-key-tsx
language: Tsx
severity: error
message: Give this service a key of its own. Another service of this package has the same one, and whichever is provided last answers for both.
note: See "efflint explain no-duplicate-service-key".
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
rule: { kind: class_declaration, matches: shares-service-key-tsx }
---
id: no-effect-as-value-tsx
language: Tsx
severity: error
message: Run this Effect and use its result. Write yield* before it, or outside a generator use Effect.flatMap or Effect.runPromise. As written it never runs.
note: See "efflint explain no-effect-as-value".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { sink: { any: [ { matches: { global-member-tsx: { NAME: { regex: "^console[.](log|info|warn|error|debug|trace|table|dir)$" } } } }, { matches: { effect-tsx: { NAME: { regex: ^log(Trace|Debug|Info|Warning|Error|Fatal|WithLevel)?$ } } } }, { matches: { effect-api-tsx: { MODULE: { regex: \bConsole$ }, NAME: { regex: ^(log|info|warn|error|debug|trace|table|dir)$ } } } } ] }, logical: { kind: binary_expression, has: { field: operator, regex: "^(&&|[|][|])$" } }, tested: { any: [ { inside: { field: condition, any: [ { kind: if_statement }, { kind: while_statement }, { kind: do_statement }, { kind: for_statement }, { kind: ternary_expression } ] } }, { inside: { kind: unary_expression, has: { field: operator, regex: ^!$ } } }, { inside: { kind: binary_expression, field: left, has: { field: operator, regex: ^&&$ } } }, { inside: { any: [ { kind: parenthesized_expression }, { matches: logical } ], matches: tested } } ] }, used: { any: [ { matches: tested }, { inside: { kind: template_substitution, inside: { kind: template_string, not: { inside: { kind: call_expression } } } } }, { inside: { any: [ { kind: binary_expression }, { kind: augmented_assignment_expression } ], has: { field: operator, regex: "^[+]=?$" } } }, { inside: { kind: arguments, inside: { kind: call_expression, has: { field: function, matches: sink } } } }, { inside: { kind: await_expression } }, { inside: { kind: parenthesized_expression, matches: used } } ] }, lookup: { matches: tested, any: [ { kind: subscript_expression }, { matches: may-be-absent-tsx } ] }, doubted: { inside: { stopBy: { not: { any: [ { kind: unary_expression }, { kind: parenthesized_expression }, { matches: logical } ] } }, matches: logical, has: { matches: { effect-tsx: { NAME: { regex: ^isEffect$ } } }, stopBy: end } } }, dropped: { matches: builds-effect-tsx, inside: { kind: await_expression, inside: { kind: expression_statement } } } }
rule: { any: [ { kind: call_expression }, { kind: identifier }, { kind: member_expression }, { kind: subscript_expression } ], all: [ { matches: used }, { matches: known-effect-tsx } ], not: { any: [ { matches: lookup }, { matches: doubted }, { matches: dropped } ] } }
---
id: no-effect-in-plain-test-tsx
language: Tsx
severity: error
message: Run this test with it.effect or it.live from @effect/vitest, or return Effect.runPromise(…). As written it passes without running its Effect.
note: See "efflint explain no-effect-in-plain-test".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { given-by-layer: { kind: identifier, regex: ^it$, inside: { stopBy: { has: { field: parameters, regex: "[(, ]it[),: ]" } }, kind: arrow_function, has: { field: parameters, regex: "^[(]it[)]$" }, inside: { inside: { has: { field: function, has: { field: function, matches: { package-export-tsx: { SOURCE: { regex: ^@effect/vitest$ }, NAME: { regex: "^(it[.])?layer$" } } } } } } } } }, placeholder: { kind: arrow_function, has: { field: body, matches: { effect-tsx: { NAME: { regex: ^void$ } } } } }, test-name: { any: [ { matches: { package-export-tsx: { SOURCE: { regex: ^(@effect/)?vitest$ }, NAME: { regex: "^(it|test)([.](only|skip|concurrent|sequential|fails|each|for|skipIf|runIf|extend))*$" } } } }, { matches: given-by-layer } ] }, plain-test: { any: [ { matches: test-name }, { kind: call_expression, has: { field: function, matches: test-name } } ] } }
rule: { kind: call_expression, all: [ { has: { field: function, matches: plain-test } }, { has: { field: arguments, has: { not: { any: [ { matches: first-tsx }, { matches: placeholder } ] }, any: [ { matches: gives-effect-tsx }, { matches: async-gives-effect-tsx } ] } } } ] }
---
id: no-effect-in-sync-tsx
language: Tsx
severity: error
message: This wraps an Effect in another, and the inner one never runs. Use Effect.flatMap in place of map, Effect.suspend in place of sync, and the Effect itself in place of succeed. From mapError or a catch, return the plain error.
note: See "efflint explain no-effect-in-sync".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { last-gives-effect: { has: { field: arguments, has: { all: [ { matches: last-tsx }, { matches: gives-effect-tsx } ] } } }, maps-inner-effect: { has: { field: arguments, has: { all: [ { matches: last-tsx }, { matches: { effect-call-tsx: { NAME: { not: { regex: ^fn(Untraced)?$ } } } } } ] } } }, as-result: { all: [ { matches: { effect-call-tsx: { NAME: { regex: ^(map|sync|try)$ } } } }, { any: [ { matches: last-gives-effect }, { has: { field: arguments, has: { kind: object, has: { any: [ { matches: try-pair }, { matches: try-method } ] } } } } ] } ], not: { any: [ { matches: nesting-is-meant-tsx }, { matches: maps-inner-effect }, { matches: { result-is-tsx: { FATE: { regex: ^built$ } } } } ] } }, try-pair: { kind: pair, all: [ { has: { field: key, regex: ^try$ } }, { has: { field: value, matches: gives-effect-tsx } } ] }, try-method: { kind: method_definition, has: { field: name, regex: ^try$ }, matches: gives-effect-tsx }, discarded: { any: [ { inside: { matches: yield-star-tsx, inside: { kind: expression_statement } } }, { matches: { result-is-tsx: { FATE: { regex: ^lost$ } } } } ] }, as-constant: { all: [ { matches: { effect-call-tsx: { NAME: { regex: ^succeed$ } } } }, { has: { field: arguments, has: { matches: known-effect-tsx } } }, { matches: discarded } ] }, handler: { all: [ { matches: try-handler-tsx }, { matches: gives-effect-tsx } ] }, as-error: { any: [ { all: [ { matches: { effect-call-tsx: { NAME: { regex: ^mapError$ } } } }, { matches: last-gives-effect } ] }, { all: [ { matches: { effect-call-tsx: { NAME: { regex: ^(try|tryPromise)$ } } } }, { has: { field: arguments, has: { kind: object, has: { any: [ { matches: handler }, { has: { field: value, matches: handler } } ] } } } } ] } ] } }
rule: { kind: call_expression, any: [ { matches: as-result }, { matches: as-constant }, { matches: as-error } ] }
---
id: no-fetch-in-effect-tsx
language: Tsx
severity: error
message: Send this request with Effect's HttpClient in place of fetch.
note: See "efflint explain no-fetch-in-effect".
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
rule: { kind: call_expression, all: [ { has: { field: function, matches: { global-tsx: { NAME: { regex: ^fetch$ } } } } }, { any: [ { matches: in-generator-tsx }, { matches: in-wrapper-tsx } ] } ] }
---
id: no-finally-in-effect-tsx
language: Tsx
severity: error
message: Move this clean-up to Effect.ensuring or Effect.acquireRelease. A finally block, or the disposal of a `using`, is skipped when a yield* fails.
note: See "efflint explain no-finally-in-effect".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { yields: { has: { matches: yield-star-tsx, not: { has: { matches: { is-tsx: { KIND: { regex: ^service$ } } } } }, stopBy: { matches: function-tsx } } } }
rule: { all: [ { any: [ { kind: try_statement, has: { field: body, matches: yields }, not: { has: { kind: catch_clause } } }, { kind: expression_statement, regex: "^using[ \t]+[A-Za-z_$]", precedes: { matches: yields, not: { matches: function-tsx }, stopBy: end } } ] }, { matches: in-generator-tsx } ] }
---
id: no-floating-effect-tsx
language: Tsx
severity: error
message: Run this Effect with yield*, or return it. As written it is built and dropped, so it does nothing.
note: See "efflint explain no-floating-effect".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { plainly-dropped: { any: [ { matches: builds-effect-tsx }, { any: [ { kind: parenthesized_expression }, { kind: await_expression } ], has: { matches: plainly-dropped } } ] }, loop: { all: [ { matches: { method-call-tsx: { NAME: { regex: ^(forEach|map|flatMap)$ } } } }, { has: { field: arguments, has: { all: [ { matches: first-tsx }, { matches: gives-effect-tsx } ] } } } ] }, array-loop: { kind: call_expression, all: [ { has: { field: function, matches: { effect-api-tsx: { MODULE: { regex: \bArray$ }, NAME: { regex: ^(forEach|map)$ } } } } }, { has: { field: arguments, has: { all: [ { matches: last-tsx }, { matches: gives-effect-tsx } ] } } } ] }, idle: { any: [ { kind: call_expression }, { kind: identifier }, { kind: member_expression }, { kind: subscript_expression } ], matches: { is-tsx: { KIND: { regex: ^(Effect|Stream|EffectOrStream)$ } } } }, dropped: { any: [ { matches: plainly-dropped }, { matches: idle }, { kind: call_expression, any: [ { matches: builds-query-tsx }, { matches: yielded-elsewhere-tsx } ] }, { matches: loop }, { matches: array-loop }, { matches: pipe-call-tsx, has: { field: arguments, has: { all: [ { matches: last-tsx }, { matches: array-loop } ] } } }, { matches: new-effect-error-tsx }, { any: [ { kind: parenthesized_expression }, { kind: non_null_expression } ], has: { matches: dropped } }, { kind: as_expression, matches: { is-tsx: { KIND: { regex: ^Effect$ } } }, has: { kind: call_expression } }, { kind: binary_expression, has: { field: right, matches: dropped } }, { kind: ternary_expression, any: [ { has: { field: consequence, matches: dropped } }, { has: { field: alternative, matches: dropped } } ] } ] }, expected-to-throw: { inside: { stopBy: { matches: function-tsx }, matches: plain-function-tsx, inside: { kind: arguments, inside: { has: { field: function, regex: "^expect$|[tT]hrows?$" } } } } } }
rule: { kind: expression_statement, all: [ { has: { matches: dropped } } ], not: { any: [ { matches: in-type-test-tsx }, { inside: { kind: program }, matches: in-docs-tsx }, { inside: { kind: statement_block, inside: { kind: if_statement, field: consequence, has: { field: condition, regex: "^[(]false( as [a-z]+)?[)]$" } } } }, { follows: { kind: comment, regex: "@ts-expect-error" } }, { has: { kind: comment, regex: "@ts-expect-error", stopBy: { kind: statement_block } } }, { matches: expected-to-throw }, { matches: { waived-tsx: { CHECK: { regex: floatingEffect } } } } ] } }
---
id: no-fork-in-layer-tsx
language: Tsx
severity: error
message: Fork with Effect.forkScoped, so that the fiber lives as long as the layer. As written it ends with whichever fiber built the layer.
note: See "efflint explain no-fork-in-layer".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
rule: { all: [ { matches: { effect-tsx: { NAME: { regex: ^(fork|forkChild)$ } } } }, { matches: forks-in-layer-tsx } ] }
---
id: no-gen-adapter-tsx
language: Tsx
severity: error
message: Remove the adapter parameter, and yield* each Effect directly.
note: See "efflint explain no-gen-adapter".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
rule: { any: [ { kind: required_parameter }, { kind: optional_parameter } ], has: { field: pattern, kind: identifier }, inside: { kind: formal_parameters, inside: { matches: { generator-of-tsx: { NAME: { regex: ^gen$ } } } } } }
---
id: no-interface-in-models-tsx
language: Tsx
severity: error
message: Define $NAME as a Schema.Struct, and derive its type from that.
note: See "efflint explain no-interface-in-models".
files:
  - "**/{models,domain}/**"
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
utils: { behaviour: { any: [ { kind: method_signature }, { kind: call_signature }, { kind: construct_signature }, { kind: function_type }, { kind: constructor_type }, { kind: type_identifier, regex: ^(Effect|Stream|Layer|Promise|Function)$ }, { kind: nested_type_identifier, regex: "^(Schema[.](Schema|Schema[.]Any|Codec|Top)|[A-Za-z]*Ref[.][A-Za-z]*Ref|Queue[.].*|PubSub[.].*|Deferred[.].*|Fiber[.].*)$" }, { kind: type_identifier, pattern: $ALIAS, inside: { kind: program, stopBy: end, has: { kind: type_alias_declaration, regex: ^type, stopBy: { not: { kind: export_statement } }, all: [ { has: { field: name, pattern: $ALIAS } }, { has: { field: value, kind: function_type } } ] } } } ] }, has-schema: { inside: { kind: program, stopBy: end, has: { kind: variable_declarator, regex: Schema|Codec|Struct, stopBy: { not: { any: [ { kind: lexical_declaration }, { kind: export_statement } ] } }, any: [ { has: { field: name, pattern: $NAME } }, { has: { kind: generic_type, stopBy: end, all: [ { has: { field: name, regex: "(^|[.])(Schema|Codec)$" } }, { has: { kind: type_arguments, has: { pattern: $NAME } } } ] } } ] } } }, tolerated: { not: { matches: in-strict-preset-tsx }, any: [ { has: { field: name, regex: (Input|Options|Params|Args|Props)$ } }, { matches: in-service-file-tsx }, { matches: { in-file-importing-tsx: { SOURCE: { regex: ^(zod|valibot|arktype|yup|typebox|@sinclair/typebox)(/|$) } } } } ] } }
rule: { kind: interface_declaration, all: [ { has: { field: name, pattern: $NAME } }, { has: { field: body, has: { kind: property_signature } } }, { any: [ { inside: { kind: export_statement, stopBy: { not: { kind: ambient_declaration } } } }, { inside: { kind: program, has: { kind: export_statement, has: { kind: export_clause, has: { has: { field: name, pattern: $NAME } } } } } } ] } ], not: { any: [ { matches: tolerated }, { has: { kind: extends_type_clause } }, { has: { matches: behaviour, stopBy: end } }, { inside: { kind: statement_block, stopBy: end, inside: { kind: ambient_declaration, stopBy: end } } }, { matches: has-schema } ] } }
---
id: no-json-parse-without-schema-tsx
language: Tsx
severity: error
message: Decode this text with a Schema for JSON in place of JSON.parse.
note: See "efflint explain no-json-parse-without-schema".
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
utils: { tolerated: { not: { matches: in-strict-preset-tsx }, any: [ { matches: validated-tsx }, { matches: own-json-tsx }, { matches: stays-unknown-tsx } ] } }
rule: { any: [ { matches: json-parse-call-tsx }, { matches: json-parse-tsx, inside: { kind: arguments } } ], not: { any: [ { matches: tolerated }, { inside: { matches: shape-claiming-cast-tsx, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: await_expression } ] } } } }, { inside: { matches: json-decoding-thunk-tsx, stopBy: { matches: function-tsx } } }, { kind: call_expression, inside: { any: [ { kind: variable_declarator }, { kind: public_field_definition } ], has: { field: type, not: { has: { matches: claims-no-shape-tsx } } }, stopBy: { any: [ { matches: cast-tsx }, { not: { any: [ { matches: transparent-tsx }, { kind: await_expression } ] } } ] } } }, { matches: being-decoded-tsx } ] }, matches: in-effect-file-tsx }
---
id: no-manual-json-decode-tsx
language: Tsx
severity: error
message: Decode this text with a Schema for JSON in place of Effect.try around JSON.parse.
note: See "efflint explain no-manual-json-decode".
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
utils: { tolerated: { not: { matches: in-strict-preset-tsx }, matches: own-json-tsx } }
rule: { kind: call_expression, has: { field: arguments, has: { matches: json-decoding-thunk-tsx, stopBy: { not: { any: [ { kind: object }, { kind: pair } ] } } } }, matches: { effect-call-tsx: { NAME: { regex: ^try$ } } }, not: { matches: tolerated } }
---
id: no-manual-tag-check-tsx
language: Tsx
severity: warning
message: Select by tag with Effect.catchTag, Match.tag or a guard such as Option.isSome, in place of testing _tag by hand.
note: See "efflint explain no-manual-tag-check".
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
utils: { tag-key: { any: [ { kind: string }, { kind: template_string } ], regex: ^._tag.$ }, tag: { any: [ { kind: member_expression, has: { field: property, regex: ^_tag$ } }, { kind: subscript_expression, has: { field: index, matches: tag-key } }, { matches: transparent-tsx, has: { matches: tag } } ] }, tag-pattern: { kind: object, has: { any: [ { kind: pair, has: { field: key, regex: "^['\"]?_tag['\"]?$" } }, { kind: shorthand_property_identifier, regex: ^_tag$ } ] } }, comparison: { kind: binary_expression, all: [ { has: { field: operator, regex: "^[=!]==?$" } }, { has: { matches: tag } } ] }, conjunction: { kind: binary_expression, has: { field: operator, regex: "^(&&|[|][|])$" } }, tolerated: { not: { matches: in-strict-preset-tsx }, matches: ordinary-tag-tsx } }
rule: { any: [ { matches: comparison }, { kind: switch_statement, has: { field: value, matches: tag } }, { kind: binary_expression, all: [ { has: { field: operator, regex: ^in$ } }, { has: { field: left, matches: tag-key } } ], not: { inside: { matches: conjunction, stopBy: { not: { any: [ { matches: conjunction }, { kind: parenthesized_expression }, { kind: unary_expression } ] } }, has: { field: right, any: [ { matches: comparison }, { has: { matches: comparison, stopBy: end } } ] } } } }, { kind: call_expression, all: [ { has: { field: arguments, has: { matches: tag-key } } }, { has: { field: function, all: [ { has: { field: property, regex: ^get$ } }, { has: { field: object, matches: { global-tsx: { NAME: { regex: ^Reflect$ } } } } } ] } } ] }, { kind: call_expression, all: [ { has: { field: function, matches: { effect-api-tsx: { MODULE: { regex: \bMatch$ }, NAME: { regex: ^when(Or|And)?$ } } } } }, { has: { field: arguments, has: { matches: { wrapped-tsx: { VALUE: { matches: tag-pattern } } } } } } ] } ], matches: in-effect-file-tsx, not: { matches: tolerated } }
---
id: no-non-effect-yield-tsx
language: Tsx
severity: error
message: In Effect 4 this value is not an Effect, and yielding it kills the fiber. Use Effect.fromOption, Effect.fromResult, Ref.get, Deferred.await, Fiber.join or Queue.take.
note: See "efflint explain no-non-effect-yield".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
rule: { all: [ { matches: in-stable-effect-4-tsx }, { matches: yield-star-tsx }, { matches: in-generator-tsx }, { has: { matches: { is-tsx: { KIND: { regex: ^(Option|Result|(Subscription|Synchronized)?Ref|Deferred|Fiber|Queue|Dequeue)$ } } } } } ] }
---
id: no-outdated-api-tsx
language: Tsx
severity: error
message: Import Schema from "effect". It has replaced the package "@effect/schema".
note: See "efflint explain no-outdated-api".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { old-schema-package: { kind: string, regex: ^.@effect/schema(/.*)?.$, any: [ { inside: { any: [ { kind: import_statement }, { kind: export_statement } ], field: source } }, { inside: { kind: arguments, inside: { has: { field: function, regex: ^(require|import)$ } } }, matches: in-effect-file-tsx } ] } }
rule: { any: [ { matches: in-stable-effect-4-tsx, all: [ { matches: absent-from-effect-4-tsx } ] }, { kind: identifier, all: [ { matches: in-stable-effect-4-tsx }, { matches: { effect-api-tsx: { MODULE: { regex: . }, NAME: { regex: . } } } }, { matches: called-as-in-effect-3-tsx } ] }, { matches: old-schema-package, not: { matches: in-effect-4-tsx } } ] }
---
id: no-promise-in-succeed-tsx
language: Tsx
severity: error
message: Wrap this promise in Effect.tryPromise(() => …) in place of Effect.succeed. As written nothing waits for it.
note: See "efflint explain no-promise-in-succeed".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
rule: { all: [ { matches: { effect-call-tsx: { NAME: { regex: ^succeed$ } } } }, { has: { field: arguments, has: { matches: promise-tsx } } } ], not: { any: [ { inside: { kind: variable_declarator, has: { field: type, regex: "Effect<[ \\n]*Promise<" } } }, { has: { field: type_arguments, regex: Promise< } }, { matches: { result-is-tsx: { FATE: { regex: ^(taken|built)$ } } } } ] } }
---
id: no-promise-in-sync-tsx
language: Tsx
severity: error
message: Wrap this promise in Effect.tryPromise, and chain it with Effect.flatMap if it follows another Effect. As written nothing waits for it.
note: See "efflint explain no-promise-in-sync".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { promise-type: { kind: generic_type, has: { field: name, regex: ^Promise$ } }, promises: { has: { field: return_type, regex: Promise, has: { matches: promise-type } } }, gives-promise: { any: [ { matches: plain-function-tsx, any: [ { matches: async-function-tsx }, { matches: promises }, { has: { field: body, any: [ { matches: promise-tsx }, { kind: statement_block, has: { kind: return_statement, stopBy: { matches: function-tsx }, has: { matches: promise-tsx } } } ] } } ] }, { matches: { gives-on-a-path-tsx: { KIND: { regex: ^Promise$ } } } } ] }, takes-promise: { has: { field: arguments, any: [ { has: { all: [ { matches: last-tsx }, { matches: { wrapped-tsx: { VALUE: { matches: gives-promise } } } } ] } }, { has: { kind: object, has: { any: [ { kind: pair, all: [ { has: { field: key, regex: "^['\"]?try['\"]?$" } }, { has: { field: value, matches: gives-promise } } ] }, { kind: method_definition, has: { field: name, regex: ^try$ }, matches: gives-promise } ] } } } ] } } }
rule: { kind: call_expression, all: [ { matches: { effect-call-tsx: { NAME: { regex: ^(sync|try|map)$ } } } }, { matches: takes-promise }, { not: { matches: { result-is-tsx: { FATE: { regex: ^taken$ } } } } } ] }
---
id: no-quoted-sql-parameter-tsx
language: Tsx
severity: error
message: Remove the SQL quotes around the interpolated value in this query. Build any surrounding text, such as % for LIKE, inside the value.
note: See "efflint explain no-quoted-sql-parameter".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { opens-string: { kind: string_fragment, regex: "^([^'\"/-]|\"[^\"]*\"|'[^']*'|--[^\\n]*\\n|/[*][^*]*[*]/|-[^'\"-]|/[^'\"*])*[/-]?'[^'\\n]*$" }, fragment: { any: [ { matches: { method-call-tsx: { NAME: { regex: ^(unsafe|literal|raw)$ } } } }, { kind: call_expression, has: { field: function, regex: "^([A-Za-z]+[.])?sql$" } } ] }, named-fragment: { kind: identifier, pattern: $FRAGMENT, inside: { stopBy: end, has: { kind: lexical_declaration, has: { all: [ { has: { field: name, pattern: $FRAGMENT } }, { has: { field: value, matches: fragment } } ] } } } }, quoted-value: { kind: template_substitution, follows: { matches: opens-string, not: { follows: { matches: opens-string, stopBy: end } } }, precedes: { kind: string_fragment, regex: "^[^'\\n]*'", stopBy: end }, not: { has: { any: [ { matches: fragment }, { matches: named-fragment } ] } } }, sql-client: { any: [ { any: [ { kind: identifier }, { kind: property_identifier }, { kind: type_identifier } ], regex: ^(Sql|Pg|Sqlite|Mysql|Mssql|Libsql|D1|Clickhouse)Client$ }, { has: { matches: sql-client }, any: [ { kind: member_expression }, { kind: nested_type_identifier }, { kind: type_annotation }, { kind: yield_expression } ] } ] }, effect-sql: { any: [ { kind: identifier, pattern: $TAG, inside: { stopBy: end, has: { any: [ { kind: lexical_declaration }, { kind: formal_parameters } ], has: { all: [ { has: { pattern: $TAG } }, { has: { matches: sql-client, not: { pattern: $TAG } } } ] } } } }, { regex: "^([A-Za-z]+[.])?sql$", not: { inside: { kind: program, stopBy: end, has: { kind: import_statement, has: { kind: identifier, regex: ^sql$, stopBy: end } } } }, any: [ { inside: { inside: { any: [ { matches: yield-star-tsx }, { kind: member_expression, has: { field: property, regex: ^pipe$ } } ] } } }, { inside: { stopBy: end, has: { any: [ { kind: ambient_declaration }, { kind: formal_parameters } ], has: { kind: type_annotation, stopBy: end, regex: Effect<|SqlClient|Statement, follows: { kind: identifier, regex: ^sql$ } } } } }, { inside: { kind: statement_block, stopBy: end, has: { kind: lexical_declaration, has: { all: [ { has: { field: name, regex: ^sql$ } }, { has: { field: value, matches: yield-star-tsx } } ] } } } }, { inside: { kind: program, stopBy: end, has: { kind: import_statement, has: { field: source, regex: ^.(@effect/sql|effect/(unstable/)?sql) } } } } ] } ] } }
rule: { kind: call_expression, all: [ { has: { field: arguments, kind: template_string, regex: "'[^'\\n]*[$][{]", has: { matches: quoted-value } } }, { has: { field: function, matches: effect-sql } }, { matches: in-effect-file-tsx } ] }
---
id: no-return-effect-in-gen-tsx
language: Tsx
severity: error
message: Write `return yield*` here. As written the generator succeeds with an Effect that nobody runs.
note: See "efflint explain no-return-effect-in-gen".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { method: { any: [ { kind: method_definition }, { kind: pair, has: { field: value, matches: function-tsx } } ] }, immediate: { any: [ { matches: { effect-call-tsx: { NAME: { regex: ^(fail|die|succeed|log) } } }, not: { has: { field: arguments, has: { kind: object, has: { matches: method } } } } }, { matches: { effect-tsx: { NAME: { regex: ^(void|succeedNone|interrupt)$ } } } } ] }, builds-service: { inside: { stopBy: { any: [ { kind: statement_block }, { kind: pair } ] }, any: [ { kind: pair, has: { field: key, regex: ^(effect|scoped|make)$ } }, { kind: call_expression, has: { field: function, regex: "^[A-Za-z.]*(Layer[.]|[tT]oLayer|[mM]iddleware|Pull|fromTransform)" } }, { kind: variable_declarator, has: { field: name, regex: "^make$|^(make|create|build).*(Effect|Handler|App|Task|Runner|Pull)$|[mM]iddleware" } } ] } }, meant: { any: [ { matches: { waived-tsx: { CHECK: { regex: returnEffectInGen } } } }, { inside: { all: [ { matches: function-tsx }, { matches: nesting-is-meant-tsx } ], stopBy: { matches: function-tsx } } } ] }, may-be-meant: { any: [ { matches: builds-service, kind: generator_function }, { matches: { result-is-tsx: { FATE: { regex: ^built$ } } } }, { matches: { in-file-importing-tsx: { SOURCE: { regex: ^alchemy(-effect)?(/|$) } } }, not: { inside: { matches: function-tsx, stopBy: end } } } ] }, returned: { any: [ { matches: new-effect-error-tsx }, { all: [ { matches: known-effect-tsx }, { not: { any: [ { kind: yield_expression }, { matches: is-cached-tsx } ] } }, { any: [ { matches: immediate }, { not: { inside: { all: [ { matches: function-tsx }, { matches: may-be-meant } ], stopBy: { matches: function-tsx } } } } ] } ] }, { kind: parenthesized_expression, has: { matches: returned } }, { matches: { wrapped-tsx: { VALUE: { matches: immediate } } } }, { kind: binary_expression, has: { field: right, matches: returned } }, { kind: ternary_expression, any: [ { has: { field: consequence, matches: returned } }, { has: { field: alternative, matches: returned } } ] } ] } }
rule: { kind: return_statement, all: [ { has: { matches: returned } }, { matches: in-generator-tsx } ], not: { matches: meant } }
---
id: no-runpromise-in-effect-tsx
language: Tsx
severity: error
message: Compose this Effect with yield* or return it, and run Effects only at an entry point or in an adapter (*.adapter.ts). A callback that must run one should use a captured runtime.
note: See "efflint explain no-runpromise-in-effect".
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
utils: { runner: { matches: { effect-tsx: { NAME: { regex: ^run(Promise|Sync|Fork|Callback)(Exit)?$ } } } }, tolerated: { not: { matches: in-strict-preset-tsx }, any: [ { matches: at-edge-tsx }, { matches: in-facade-tsx }, { matches: starts-program-tsx }, { matches: only-touches-state-tsx } ] } }
rule: { all: [ { any: [ { kind: call_expression, has: { field: function, matches: runner } }, { matches: runner, inside: { kind: arguments } } ] }, { any: [ { matches: never-tsx, not: { matches: in-main-block-tsx } }, { inside: { matches: effect-generator-tsx, stopBy: end } } ] } ], not: { matches: tolerated } }
---
id: no-runpromise-in-effect-boundary
language: TypeScript
severity: error
message: Compose this Effect with yield* or return it, and run Effects only at an entry point or in an adapter (*.adapter.ts). A callback that must run one should use a captured runtime.
note: See "efflint explain no-runpromise-in-effect".
files:
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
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
utils: { runner: { matches: { effect: { NAME: { regex: ^run(Promise|Sync|Fork|Callback)(Exit)?$ } } } }, tolerated: { not: { matches: in-strict-preset }, any: [ { matches: at-edge }, { matches: in-facade }, { matches: starts-program }, { matches: only-touches-state } ] } }
rule: { all: [ { any: [ { kind: call_expression, has: { field: function, matches: runner } }, { matches: runner, inside: { kind: arguments } } ] }, { any: [ { matches: never, not: { matches: in-main-block } }, { inside: { matches: effect-generator, stopBy: end } } ] } ], not: { matches: tolerated } }
---
id: no-schema-class-constructor-tsx
language: Tsx
severity: error
message: Replace this constructor with a static method that calls `new`, or pass its first parameter to super. Decoding calls it with the decoded fields.
note: See "efflint explain no-schema-class-constructor".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { given: { any: [ { kind: identifier }, { kind: shorthand_property_identifier } ], pattern: $FIELDS }, handed-on: { any: [ { kind: identifier, matches: given }, { any: [ { kind: spread_element }, { matches: transparent-tsx } ], has: { matches: handed-on } }, { kind: object, has: { kind: spread_element, matches: handed-on } }, { kind: binary_expression, has: { field: left, matches: handed-on }, regex: "[?][?]|[|][|]" }, { kind: ternary_expression, any: [ { has: { field: consequence, matches: handed-on } }, { has: { field: alternative, matches: handed-on } } ] } ] }, super-call: { kind: call_expression, has: { field: function, kind: super } }, passes-first: { all: [ { has: { field: parameters, has: { matches: first-tsx, has: { field: pattern, any: [ { kind: identifier, pattern: $FIELDS }, { kind: rest_pattern, has: { kind: identifier, pattern: $FIELDS } } ] } } } }, { has: { field: body, has: { matches: super-call, stopBy: { matches: function-tsx }, has: { field: arguments, has: { all: [ { matches: first-tsx }, { matches: handed-on } ] } } } } } ] } }
rule: { kind: method_definition, all: [ { has: { field: name, regex: ^constructor$ } }, { inside: { kind: class_body, inside: { matches: schema-class-tsx } } } ], not: { any: [ { matches: passes-first }, { matches: rebuilds-fields-tsx } ] } }
---
id: no-shadowed-error-field-tsx
language: Tsx
severity: warning
message: Rename the field `name` or `_tag`. A tagged error already has both, and both are meant to hold its tag.
note: See "efflint explain no-shadowed-error-field".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { data-error: { matches: { effect-api-tsx: { MODULE: { regex: \bData$ }, NAME: { regex: ^TaggedError$ } } } }, schema-error: { matches: { effect-api-tsx: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^TaggedError(Class)?$ } } } }, key: { regex: "^['\"]?(name|_tag)['\"]?$" }, data-base: { kind: extends_clause, has: { field: value, kind: call_expression, has: { field: function, matches: data-error } } }, schema-base: { kind: call_expression, has: { field: function, kind: call_expression, has: { field: function, matches: schema-error } } }, field-type: { any: [ { inside: { kind: type_arguments, inside: { matches: data-base } } }, { inside: { kind: intersection_type, matches: field-type } }, { inside: { kind: type_arguments, inside: { kind: generic_type, has: { field: name, regex: ^Readonly$ }, matches: field-type } } } ] }, struct: { kind: call_expression, has: { field: function, matches: { effect-api-tsx: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^Struct$ } } } } }, fields: { nthChild: { position: 2, ofRule: { not: { kind: comment } } }, inside: { kind: arguments, inside: { matches: schema-base } } }, written-field: { any: [ { kind: property_signature, has: { field: name, matches: key }, all: [ { inside: { kind: extends_clause, stopBy: end } }, { inside: { kind: object_type, matches: field-type } } ] }, { any: [ { kind: pair, has: { field: key, matches: key } }, { kind: shorthand_property_identifier, matches: key } ], inside: { kind: object, any: [ { matches: fields }, { inside: { kind: arguments, inside: { all: [ { matches: struct }, { matches: fields } ] } } } ] } } ] } }
rule: { any: [ { matches: written-field }, { kind: class_declaration, all: [ { has: { kind: class_heritage, has: { any: [ { matches: data-base }, { has: { field: value, matches: schema-base } } ] } } }, { matches: has-tag-field-tsx } ], not: { has: { kind: class_heritage, has: { matches: written-field, stopBy: end } } } } ] }
---
id: no-silent-catch-tsx
language: Tsx
severity: error
message: Log the error before you recover from it, or handle only the failure that you expect with Effect.catchTag.
note: See "efflint explain no-silent-catch".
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
utils: { tolerated: { not: { matches: in-strict-preset-tsx }, any: [ { has: { field: arguments, has: { matches: last-tsx, has: { matches: reports-failure, stopBy: end } } } }, { follows: { regex: "^[A-Za-z.]*(tap|log|report|capture)[A-Za-z]*(Error|Cause|Failure)", stopBy: end } } ] }, reports-failure: { any: [ { kind: "false", inside: { kind: arguments, stopBy: { not: { matches: transparent-tsx } } } }, { kind: pair, regex: "^(ok|success|valid|healthy|available|reachable): false|^status: [45][0-9][0-9]$" }, { any: [ { kind: identifier }, { kind: property_identifier }, { kind: string } ], regex: "[fF]ail|FAIL|[eE]rror|ERROR|ERR(_|$)|went wrong|[iI]nvalid|[uU]n(available|reachable|healthy|authori[sz]ed)", not: { any: [ { inside: { any: [ { kind: formal_parameters }, { kind: required_parameter }, { kind: arrow_function } ] } }, { inside: { kind: pair, has: { field: value, regex: "^(null|undefined|false|0|.])( |$)" } } } ] } } ] } }
rule: { kind: call_expression, matches: silent-catch-tsx, not: { matches: tolerated } }
---
id: no-sync-decode-in-effect-tsx
language: Tsx
severity: error
message: Decode with yield* and Schema.decodeUnknown (decodeUnknownEffect in Effect 4). As written bad input is a defect, which no handler of failures sees.
note: See "efflint explain no-sync-decode-in-effect".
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
utils: { decoder: { matches: { effect-api-tsx: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^decodeUnknownSync$ } } } }, literal: { any: [ { any: [ { kind: string }, { kind: number }, { kind: "true" }, { kind: "false" }, { kind: "null" } ] }, { kind: template_string, not: { has: { kind: template_substitution } } }, { kind: unary_expression, has: { field: argument, kind: number } }, { kind: pair, has: { field: value, matches: literal } }, { any: [ { kind: object }, { kind: array } ], not: { has: { regex: "^[^\\[\\]{},/]|..", not: { any: [ { matches: literal }, { kind: comment } ] } } } } ] } }
rule: { kind: call_expression, all: [ { has: { field: function, kind: call_expression, has: { field: function, matches: decoder } } }, { matches: in-generator-tsx } ], not: { any: [ { has: { field: arguments, has: { all: [ { matches: first-tsx }, { matches: literal } ] } } }, { inside: { kind: statement_block, stopBy: { matches: function-tsx }, precedes: { kind: catch_clause } } } ] } }
---
id: no-throw-in-catch-tsx
language: Tsx
severity: error
message: Return this error in place of throwing it. The catch of Effect.try and Effect.tryPromise maps an error, and a throw from it is a defect. If a defect is meant, use Effect.promise or Effect.sync.
note: See "efflint explain no-throw-in-catch".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { rethrows-the-rest: { has: { kind: identifier }, inside: { stopBy: { matches: function-tsx }, matches: function-tsx, has: { field: body, has: { kind: return_statement, stopBy: { matches: function-tsx } } } } } }
rule: { kind: throw_statement, inside: { stopBy: { matches: function-tsx }, all: [ { matches: plain-function-tsx }, { matches: try-handler-tsx } ] }, not: { any: [ { matches: rethrows-the-rest }, { inside: { kind: try_statement, stopBy: { matches: function-tsx } } } ] } }
---
id: no-throw-in-effect-tsx
language: Tsx
severity: error
message: Fail instead of throwing. In a generator write `return yield* new SomeError(…)`; in a callback return Effect.fail(…) from Effect.flatMap. For a bug, use Effect.die.
note: See "efflint explain no-throw-in-effect".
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
utils: { step: { matches: { thunk-of-tsx: { NAME: { regex: ^(map|flatMap|andThen|tap)$ } } }, not: { any: [ { matches: async-function-tsx }, { kind: method_definition }, { inside: { kind: pair } } ] } } }
rule: { kind: throw_statement, any: [ { matches: in-generator-tsx }, { inside: { matches: step, stopBy: { matches: function-tsx } } } ] }
---
id: no-try-catch-tsx
language: Tsx
severity: error
message: Replace try/catch. Wrap code that throws in Effect.try or Effect.tryPromise, and recover with Effect.catchTag.
note: See "efflint explain no-try-catch".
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
utils: { tolerated: { not: { matches: in-strict-preset-tsx }, any: [ { matches: in-data-file-tsx }, { matches: at-edge-tsx }, { matches: shields-caller-tsx }, { not: { matches: in-generator-tsx }, has: { field: handler, all: [ { has: { field: parameter, pattern: $CAUGHT } }, { has: { field: body, has: { kind: throw_statement, has: { pattern: $CAUGHT } } } } ] } } ] } }
rule: { kind: try_statement, all: [ { has: { field: handler, kind: catch_clause } }, { any: [ { matches: in-generator-tsx }, { matches: never-tsx, not: { matches: in-wrapper-tsx } } ] } ], matches: in-effect-file-tsx, not: { matches: tolerated } }
---
id: no-try-catch-boundary
language: TypeScript
severity: error
message: Replace try/catch. Wrap code that throws in Effect.try or Effect.tryPromise, and recover with Effect.catchTag.
note: See "efflint explain no-try-catch".
files:
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts,examples}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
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
utils: { tolerated: { not: { matches: in-strict-preset }, any: [ { matches: in-data-file }, { matches: at-edge }, { matches: shields-caller }, { not: { matches: in-generator }, has: { field: handler, all: [ { has: { field: parameter, pattern: $CAUGHT } }, { has: { field: body, has: { kind: throw_statement, has: { pattern: $CAUGHT } } } } ] } } ] } }
rule: { kind: try_statement, all: [ { has: { field: handler, kind: catch_clause } }, { any: [ { matches: in-generator }, { matches: never, not: { matches: in-wrapper } } ] } ], matches: in-effect-file, not: { matches: tolerated } }
---
id: no-typed-boundary-assignment-tsx
language: Tsx
severity: error
message: Decode this outside data with a Schema in place of declaring its type.
note: See "efflint explain no-typed-boundary-assignment".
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
utils: { other-business: { any: [ { matches: cast-tsx }, { matches: { method-call-tsx: { NAME: { regex: ^text$ } } } }, { any: [ { kind: await_expression }, { matches: transparent-tsx } ], has: { matches: other-business } } ] }, declared-body: { kind: member_expression, all: [ { has: { field: property, regex: ^body$ } }, { has: { field: object, kind: identifier, pattern: $HOLDER } }, { inside: { stopBy: end, has: { stopBy: { not: { any: [ { kind: formal_parameters }, { kind: ambient_declaration }, { kind: lexical_declaration } ] } }, all: [ { has: { pattern: $HOLDER } }, { has: { kind: type_annotation, regex: (Request|Response)(<.*>)?$ } } ] } } } ] }, text-body: { all: [ { has: { field: type, regex: "^: ?string( [|] (null|undefined))*$" } }, { has: { field: value, regex: "(^|[.])(e|ev|evt|event|msg|message|input|payload)[?!]?[.]body!?$" } } ] }, claim: { not: { matches: text-body }, all: [ { has: { field: type, not: { has: { matches: claims-no-shape-tsx } } } }, { has: { field: value, any: [ { matches: outside-data-tsx }, { matches: declared-body } ], not: { matches: other-business } } } ] }, tolerated: { not: { matches: in-strict-preset-tsx }, matches: own-json-tsx } }
rule: { any: [ { any: [ { kind: lexical_declaration }, { kind: variable_declaration } ], has: { kind: variable_declarator, matches: claim } }, { kind: public_field_definition, matches: claim } ], matches: in-effect-file-tsx, not: { matches: tolerated } }
---
id: no-unreachable-catch-tsx
language: Tsx
severity: error
message: Use Effect.tryPromise in place of Effect.promise, or Effect.try in place of Effect.sync. They make a rejection or a throw a defect, which this handler never sees.
note: See "efflint explain no-unreachable-catch".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
rule: { all: [ { matches: { effect-call-tsx: { NAME: { regex: ^(promise|sync)$ } } } }, { matches: failures-are-handled-tsx } ] }
---
id: no-unsafe-typecast-at-boundary-tsx
language: Tsx
severity: error
message: Decode this outside data with a Schema in place of the cast.
note: See "efflint explain no-unsafe-typecast-at-boundary".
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
utils: { other-holder: { regex: "(?i)((^|[.])(body|init|doc|ast|fn|func|stmt|arrow|method|block|loop|parent|this|self|sprite|player)|document|node|program|function|decl|declaration|statement|expr|expression)[!]?$" }, data: { any: [ { matches: outside-data-tsx }, { kind: member_expression, all: [ { has: { field: property, regex: ^body$ } }, { has: { field: object, not: { matches: other-holder } } } ] }, { any: [ { kind: await_expression }, { matches: transparent-tsx } ], has: { matches: data } } ] }, tolerated: { not: { matches: in-strict-preset-tsx }, any: [ { matches: validated-tsx }, { matches: own-json-tsx } ] } }
rule: { all: [ { matches: cast-tsx }, { has: { matches: data } }, { matches: shape-claiming-cast-tsx }, { matches: in-effect-file-tsx } ], not: { any: [ { matches: tolerated }, { inside: { matches: shape-claiming-cast-tsx, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: await_expression } ] } } } }, { inside: { matches: json-decoding-thunk-tsx, stopBy: { matches: function-tsx } } }, { matches: being-decoded-tsx }, { inside: { kind: arguments, inside: { matches: json-parse-call-tsx } } } ] } }
---
id: require-return-yield-tsx
language: Tsx
severity: error
message: Put `return` before this yield*, which never comes back.
note: See "efflint explain require-return-yield".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { ending: { any: [ { matches: { effect-call-tsx: { NAME: { regex: ^(fail|failSync|failCause|failCauseSync|die|dieSync|dieMessage)$ } } } }, { matches: { effect-tsx: { NAME: { regex: ^interrupt$ } } } }, { kind: new_expression, has: { field: constructor, regex: Error$ } }, { matches: new-failure }, { matches: new-effect-error-tsx }, { kind: call_expression, not: { matches: in-stable-effect-4-tsx }, has: { field: function, any: [ { matches: { effect-api-tsx: { MODULE: { regex: \bOption$ }, NAME: { regex: ^none$ } } } }, { matches: { effect-api-tsx: { MODULE: { regex: \bEither$ }, NAME: { regex: ^left$ } } } } ] } }, { matches: transparent-tsx, has: { matches: ending } } ] }, new-failure: { kind: new_expression, all: [ { has: { field: constructor, pattern: $CLASS } }, { any: [ { inside: { kind: program, stopBy: end, has: { matches: declares-error, stopBy: { not: { kind: export_statement } } } } }, { has: { field: constructor, regex: "(Exception|Failure)$|^[A-Za-z]*[eE]rrors?[.]" } }, { inside: { matches: ends-branch, stopBy: { kind: expression_statement } }, not: { inside: { kind: program, stopBy: end, has: { matches: declares-class, stopBy: { not: { kind: export_statement } } } } } } ] } ] }, declares-class: { kind: class_declaration, has: { field: name, pattern: $CLASS } }, declares-error: { any: [ { matches: declares-class, has: { kind: class_heritage, regex: "^extends [A-Za-z.]*Error" } }, { kind: import_statement, all: [ { has: { field: source, regex: (?i)error } }, { has: { kind: identifier, pattern: $CLASS, stopBy: end } } ] } ] }, ends-branch: { kind: expression_statement, not: { precedes: { stopBy: end, regex: "^[^/}]", not: { any: [ { kind: break_statement }, { kind: else_clause } ] } } }, inside: { any: [ { kind: if_statement }, { kind: else_clause }, { kind: switch_case }, { kind: switch_default } ], stopBy: { not: { kind: statement_block } } } } }
rule: { kind: expression_statement, all: [ { has: { matches: yield-star-tsx, has: { matches: ending } } }, { matches: in-generator-tsx } ] }
---
id: require-scoped-layer-tsx
language: Tsx
severity: error
message: This constructor needs a Scope, so build the layer with Layer.scoped or Layer.scopedDiscard, or a service with `scoped:`. As written it has no scope of its own.
note: See "efflint explain require-scoped-layer".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
utils: { service: { matches: { effect-call-tsx: { NAME: { regex: ^Service$ } } } }, option: { inside: { kind: object, inside: { kind: arguments, inside: { has: { field: function, matches: service } } } } } }
rule: { all: [ { matches: in-effect-3-tsx }, { any: [ { all: [ { matches: { effect-api-tsx: { MODULE: { regex: \bLayer$ }, NAME: { regex: ^effect(Discard|Context)?$ } } } }, { matches: lacks-scope-tsx } ] }, { kind: pair, all: [ { has: { field: key, regex: ^effect$ } }, { matches: option }, { has: { field: value, matches: lacks-scope-tsx } } ] }, { kind: shorthand_property_identifier, regex: ^effect$, all: [ { matches: option }, { matches: lacks-scope-tsx } ] } ] } ] }
---
id: require-yield-star-tsx
language: Tsx
severity: error
message: Write yield* in place of yield.
note: See "efflint explain require-yield-star".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
rule: { kind: yield_expression, not: { matches: yield-star-tsx }, matches: in-generator-tsx }
---
id: tagged-error-location-tsx
language: Tsx
severity: error
message: Move this error to errors.ts, and import it from there. If this file holds only errors, rename it to *.errors.ts.
note: See "efflint explain tagged-error-location".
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
  - "**/[eE][rR][rR][oO][rR][sS].{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.[eE][rR][rR][oO][rR][sS].{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/[eE][rR][rR][oO][rR][sS]/**"
utils: { error-base: { matches: { effect-api-tsx: { MODULE: { regex: \b(Data|Schema)$ }, NAME: { regex: ^(TaggedError|Error|TaggedErrorClass|ErrorClass)$ } } } }, tolerated: { not: { matches: in-strict-preset-tsx }, matches: in-errors-module-tsx } }
rule: { any: [ { matches: { extends-tsx: { BASE: { matches: error-base } } } }, { kind: call_expression, has: { field: function, matches: { effect-api-tsx: { MODULE: { regex: \bData$ }, NAME: { regex: ^TaggedError$ } } } }, inside: { kind: variable_declarator, stopBy: { not: { kind: instantiation_expression } } } } ], not: { matches: tolerated } }
---
id: use-tagged-error-tsx
language: Tsx
severity: error
message: Extend Data.TaggedError or Schema.TaggedError in place of a built-in Error.
note: See "efflint explain use-tagged-error".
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
utils: { tolerated: { not: { matches: in-strict-preset-tsx }, matches: only-thrown-tsx } }
rule: { all: [ { matches: { extends-tsx: { BASE: { matches: builtin-error-tsx } } } }, { matches: in-effect-file-tsx } ], not: { matches: tolerated } }
