# Written by "npm run generate". Edit the original under rules/.
id: no-any-in-service-tsx
language: Tsx
severity: error
message: Replace any in this service's signature with the real type, or with unknown and a Schema that decodes it.
note: See "efflint explain no-any-in-service".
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
utils: { definer: { matches: { effect-api-tsx: { MODULE: { regex: \b(Context|ServiceMap|Effect)$ }, NAME: { regex: ^(Tag|GenericTag|Service)$ } } } }, definition: { kind: call_expression, has: { field: function, any: [ { matches: definer }, { matches: definition } ] } }, shape-argument: { kind: type_arguments, inside: { matches: definition } }, named-shape: { any: [ { kind: interface_declaration }, { kind: type_alias_declaration } ], all: [ { has: { field: name, pattern: $SHAPE, not: { regex: "^Any[A-Z]" } } }, { any: [ { has: { field: name, regex: Service(Shape|Api|Impl|Interface)?$ } }, { regex: "Effect|Stream|[(]", inside: { kind: program, stopBy: end, has: { regex: Tag|Service, has: { stopBy: end, kind: type_arguments, all: [ { matches: shape-argument }, { has: { pattern: $SHAPE } } ] } } } } ] } ] }, members: { kind: object, inside: { stopBy: { not: { matches: transparent-tsx } }, any: [ { kind: return_statement, inside: { inside: { matches: maker } } }, { matches: maker }, { matches: maker-option }, { kind: arguments, inside: { inside: { matches: maker-option } } } ] } }, maker-option: { kind: pair, has: { field: key, regex: ^(effect|scoped|sync|succeed|make)$ }, inside: { inside: { inside: { matches: definition } } } }, maker: { matches: function-tsx, inside: { matches: maker-option, stopBy: { any: [ { kind: pair }, { kind: statement_block } ] } } }, member: { matches: function-tsx, inside: { stopBy: { any: [ { kind: object }, { kind: variable_declarator }, { matches: function-tsx }, { kind: statement_block } ] }, any: [ { matches: members }, { kind: variable_declarator, all: [ { has: { field: name, pattern: $MEMBER } }, { inside: { precedes: { stopBy: end, kind: return_statement, has: { stopBy: end, all: [ { matches: members }, { has: { pattern: $MEMBER } } ] } } } } ] } ] }, not: { inside: { kind: arguments, inside: { not: { has: { field: function, regex: "(^|[.])fn" } } } } } }, signature: { any: [ { kind: formal_parameters }, { kind: type_annotation } ], inside: { matches: member } }, excused: { follows: { kind: comment, regex: no-explicit-any|noExplicitAny } } }
rule: { kind: predefined_type, regex: ^any$, all: [ { inside: { any: [ { matches: shape-argument }, { matches: named-shape }, { matches: signature } ], stopBy: { any: [ { kind: type_parameters }, { kind: conditional_type }, { kind: index_type_query }, { kind: statement_block } ] } } }, { not: { inside: { matches: excused, stopBy: { any: [ { kind: object_type }, { kind: interface_body }, { kind: object }, { kind: statement_block } ] } } } }, { not: { inside: { kind: type_arguments }, follows: { kind: predefined_type, regex: ^any$, stopBy: end } } } ], matches: in-effect-file-tsx }
---
id: no-generic-error-name-tsx
language: Tsx
severity: error
message: Rename $NAME, and its tag, after what went wrong, such as UserNotFound or InvalidEmail.
note: See "efflint explain no-generic-error-name".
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
utils: { error-base: { matches: { effect-api-tsx: { MODULE: { regex: \b(Data|Schema)$ }, NAME: { regex: ^TaggedError(Class)?$ } } } }, generic: { regex: "(^|[/.:])((Entity|Resource|Item|Record)?(NotFound|AlreadyExists)|BadRequest|Conflict|Duplicate|Invalid|InvalidInput|Validation|Generic|General|Custom|Common|Base|App|Application|Domain|Business|Service|Operation|Failed|My)(Error|Exception|Failure)?$|(^|[/.:])(Failure|Exception)$" }, specific-tag: { kind: string, inside: { kind: arguments }, has: { kind: string_fragment, regex: "(^|[/.:])[A-Z][a-z]+[A-Z][A-Za-z]*$", not: { matches: generic } } } }
rule: { all: [ { matches: class-tsx }, { has: { field: name, matches: generic, pattern: $NAME } }, { matches: { extends-tsx: { BASE: { matches: error-base } } } }, { not: { has: { kind: class_heritage, has: { matches: specific-tag, stopBy: { any: [ { kind: object }, { kind: type_arguments } ] } } } } }, { not: { has: { kind: class_heritage, has: { stopBy: end, kind: identifier, regex: ^(DOM|dom)Exception } } } } ] }
---
id: no-get-or-throw-tsx
language: Tsx
severity: error
message: In place of getOrThrow, handle the missing case with match or getOrElse, or fail with a tagged error. After a guard such as isSome, read the field.
note: See "efflint explain no-get-or-throw".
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
utils: { getter: { matches: { effect-api-tsx: { MODULE: { regex: \b(Option|Either|Result|UndefinedOr)$ }, NAME: { regex: ^getOrThrow(With)?$ } } } }, catching-thunk: { matches: { thunk-of-tsx: { NAME: { regex: ^(try|tryPromise)$ } } } }, promise-step: { matches: plain-function-tsx, inside: { kind: arguments, inside: { matches: { method-call-tsx: { NAME: { regex: ^then$ } } } } } } }
rule: { any: [ { kind: call_expression, has: { field: function, matches: getter } }, { matches: getter, inside: { kind: arguments } } ], not: { inside: { any: [ { matches: catching-thunk }, { matches: promise-step } ], stopBy: { matches: effect-generator-tsx } } } }
---
id: no-global-time-or-random-tsx
language: Tsx
severity: error
message: Take the time from Clock.currentTimeMillis or DateTime.now, and random numbers from Random.next. Pass the value to a plain function that needs it.
note: See "efflint explain no-global-time-or-random".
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
utils: { date: { matches: { global-tsx: { NAME: { regex: ^Date$ } } } }, math: { matches: { global-tsx: { NAME: { regex: ^Math$ } } } }, source: { any: [ { all: [ { has: { field: property, regex: ^now$ } }, { has: { field: object, matches: date } } ] }, { all: [ { has: { field: property, regex: ^random$ } }, { has: { field: object, matches: math } } ] }, { matches: { effect-api-tsx: { MODULE: { regex: \bDateTime$ }, NAME: { regex: ^(unsafeNow|nowUnsafe)$ } } } } ] }, event-name: { regex: "^on[A-Z]", not: { regex: ^on(None|Some|Left|Right|Success|Failure|True|False|Empty|NonEmpty|Timeout)$ } }, event-handler: { any: [ { kind: pair, has: { field: key, matches: event-name } }, { kind: method_definition, has: { field: name, matches: event-name } } ] }, outside-effect: { any: [ { inside: { any: [ { matches: component-or-hook-tsx }, { matches: async-function-tsx }, { matches: event-handler } ], stopBy: end } }, { matches: { in-file-importing-tsx: { SOURCE: { regex: ^(react|preact|solid-js|vue|svelte)(/|$)|^@effect(-atom)?/atom|/reactivity } } } } ], not: { inside: { matches: effect-generator-tsx, stopBy: end } } } }
rule: { all: [ { any: [ { kind: call_expression, has: { field: function, matches: source } }, { kind: member_expression, matches: source, inside: { kind: arguments, inside: { matches: { effect-call-tsx: { NAME: { regex: ^sync$ } } } } } }, { kind: new_expression, has: { field: constructor, matches: date }, not: { has: { field: arguments, has: { matches: first-tsx } } } } ] }, { any: [ { matches: in-generator-tsx }, { matches: never-tsx, not: { matches: outside-effect } } ] } ], matches: in-effect-file-tsx }
---
id: no-global-time-or-random-boundary
language: TypeScript
severity: error
message: Take the time from Clock.currentTimeMillis or DateTime.now, and random numbers from Random.next. Pass the value to a plain function that needs it.
note: See "efflint explain no-global-time-or-random".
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
utils: { date: { matches: { global: { NAME: { regex: ^Date$ } } } }, math: { matches: { global: { NAME: { regex: ^Math$ } } } }, source: { any: [ { all: [ { has: { field: property, regex: ^now$ } }, { has: { field: object, matches: date } } ] }, { all: [ { has: { field: property, regex: ^random$ } }, { has: { field: object, matches: math } } ] }, { matches: { effect-api: { MODULE: { regex: \bDateTime$ }, NAME: { regex: ^(unsafeNow|nowUnsafe)$ } } } } ] }, event-name: { regex: "^on[A-Z]", not: { regex: ^on(None|Some|Left|Right|Success|Failure|True|False|Empty|NonEmpty|Timeout)$ } }, event-handler: { any: [ { kind: pair, has: { field: key, matches: event-name } }, { kind: method_definition, has: { field: name, matches: event-name } } ] }, outside-effect: { any: [ { inside: { any: [ { matches: component-or-hook }, { matches: async-function }, { matches: event-handler } ], stopBy: end } }, { matches: { in-file-importing: { SOURCE: { regex: ^(react|preact|solid-js|vue|svelte)(/|$)|^@effect(-atom)?/atom|/reactivity } } } } ], not: { inside: { matches: effect-generator, stopBy: end } } } }
rule: { all: [ { any: [ { kind: call_expression, has: { field: function, matches: source } }, { kind: member_expression, matches: source, inside: { kind: arguments, inside: { matches: { effect-call: { NAME: { regex: ^sync$ } } } } } }, { kind: new_expression, has: { field: constructor, matches: date }, not: { has: { field: arguments, has: { matches: first } } } } ] }, { any: [ { matches: in-generator }, { matches: never, not: { matches: outside-effect } } ] } ], matches: in-effect-file }
---
id: no-ignored-error-tsx
language: Tsx
severity: error
message: Log this error with Effect.tapError before you drop it, or handle only the failure that you expect with Effect.catchTag.
note: See "efflint explain no-ignored-error".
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
utils: { ignore: { matches: { effect-tsx: { NAME: { regex: ^ignore(Cause)?$ } } } }, logs: { has: { field: arguments, has: { kind: object, has: { any: [ { kind: spread_element }, { regex: ^log, not: { regex: false$ } } ] } } } }, takes-error: { has: { field: arguments, has: { all: [ { matches: plain-function-tsx }, { matches: last-tsx } ], any: [ { has: { field: parameter, regex: "^[^_]" } }, { has: { field: parameters, regex: "^[(][^_)]" } } ] } } }, tap: { matches: { effect-call-tsx: { NAME: { regex: ^(tapError|tapCause|tapDefect|tapBoth|onError) } } } }, tapped-pipe: { any: [ { matches: after-error-tap-tsx }, { has: { field: function, has: { field: object, any: [ { matches: tap }, { matches: tapped-pipe } ] } } } ] } }
rule: { all: [ { any: [ { all: [ { matches: ignore } ], inside: { kind: arguments, inside: { not: { matches: tapped-pipe } } } }, { kind: call_expression, has: { field: function, matches: ignore }, not: { matches: logs } }, { matches: { effect-call-tsx: { NAME: { regex: ^orElseSucceed$ } } }, not: { matches: takes-error } } ] }, { not: { matches: after-error-tap-tsx } } ] }
---
id: no-interpolated-logging-tsx
language: Tsx
severity: error
message: Log a fixed message, and pass the values after it or with Effect.annotateLogs.
note: See "efflint explain no-interpolated-logging".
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
utils: { constant: { kind: identifier, regex: "^[A-Z][A-Z0-9_]+$" }, fixed: { any: [ { kind: string }, { matches: constant }, { kind: template_string, not: { has: { kind: template_substitution, not: { has: { matches: constant } } } } }, { kind: binary_expression, all: [ { has: { field: left, matches: fixed } }, { has: { field: right, matches: fixed } } ] } ] }, text: { any: [ { kind: template_string }, { kind: string }, { kind: binary_expression, all: [ { has: { field: operator, regex: "^[+]$" } }, { has: { matches: text } } ] } ] } }
rule: { kind: call_expression, all: [ { matches: { effect-call-tsx: { NAME: { regex: ^log(Trace|Debug|Info|Warning|Error|Fatal)?$ } } } }, { has: { field: arguments, has: { all: [ { matches: text }, { matches: first-tsx } ], not: { matches: fixed } } } } ] }
---
id: no-null-in-models-tsx
language: Tsx
severity: error
message: Model this field as an Option. Schema.OptionFromNullOr keeps null in the encoded form.
note: See "efflint explain no-null-in-models".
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
  - "**/{models,domain}/**/{http,rpc,api}/**"
utils: { nullable-of: { matches: { effect-api-tsx: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^(NullOr|NullishOr)$ } } } }, null-schema: { matches: { effect-api-tsx: { MODULE: { regex: \bSchema$ }, NAME: { regex: ^Null$ } } } }, nullable: { kind: call_expression, any: [ { has: { field: function, matches: nullable-of } }, { has: { field: arguments, has: { matches: null-schema, stopBy: { not: { kind: array } } } }, not: { has: { field: function, not: { regex: Union$ } } } }, { has: { field: function, all: [ { has: { field: property, regex: ^(annotate|annotations)$ } }, { has: { field: object, matches: nullable } } ] } }, { matches: pipe-call-tsx, has: { field: arguments, has: { all: [ { matches: nullable-of }, { matches: last-tsx } ] } } }, { all: [ { has: { field: function, has: { field: property, regex: ^(Generated|GeneratedByApp|Sensitive|Immutable)$ } } }, { has: { field: arguments, has: { matches: nullable } } } ] } ] }, with-null: { kind: union_type, has: { any: [ { kind: literal_type, regex: ^null$ }, { matches: with-null } ] } }, tool: { matches: { effect-api-tsx: { MODULE: { regex: \b(Ai)?Tool$ }, NAME: { regex: ^make$ } } } }, in-tool: { inside: { kind: call_expression, has: { field: function, matches: tool }, stopBy: end } }, in-model: { inside: { any: [ { kind: variable_declarator }, { kind: class_declaration }, { kind: interface_declaration }, { kind: type_alias_declaration } ], stopBy: { any: [ { matches: function-tsx }, { kind: formal_parameters }, { kind: variable_declarator }, { kind: class_declaration } ] }, not: { has: { field: name, matches: transfer-name-tsx } } } } }
rule: { all: [ { any: [ { kind: pair, has: { field: value, matches: nullable } }, { kind: property_signature, has: { field: type, has: { matches: with-null } }, not: { has: { regex: "^[?]$" } } } ] }, { matches: in-model }, { not: { matches: in-tool } } ], matches: in-effect-file-tsx }
---
id: no-process-env-tsx
language: Tsx
severity: error
message: Read this setting with Config in place of the environment.
note: See "efflint explain no-process-env".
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
utils: { host: { matches: { global-tsx: { NAME: { regex: ^(process|Bun|Deno)$ } } } }, imported-process: { kind: identifier, regex: ^process$, inside: { kind: program, stopBy: end, has: { kind: import_statement, has: { field: source, regex: ^.(node:)?process.$ } } } }, environment: { kind: member_expression, all: [ { has: { field: property, regex: ^env$ } }, { has: { field: object, any: [ { matches: host }, { matches: imported-process } ] } } ] }, variable: { any: [ { kind: member_expression }, { kind: subscript_expression } ], has: { field: object, matches: environment } }, not-a-setting: { any: [ { regex: "[.'\"](NODE_ENV|NEXT_PUBLIC_|EXPO_PUBLIC_|REACT_APP_)|[.](set|delete|toObject)$" }, { inside: { field: left, any: [ { kind: assignment_expression }, { kind: augmented_assignment_expression } ] } }, { inside: { kind: unary_expression, regex: ^delete } } ] } }
rule: { all: [ { any: [ { matches: variable, not: { matches: not-a-setting } }, { matches: environment, inside: { kind: variable_declarator } } ] }, { any: [ { matches: in-generator-tsx }, { matches: never-tsx } ] } ], matches: in-effect-file-tsx }
---
id: no-process-env-boundary
language: TypeScript
severity: error
message: Read this setting with Config in place of the environment.
note: See "efflint explain no-process-env".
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
  - "**/global{-setup,-teardown,Setup,Teardown}.*"
utils: { host: { matches: { global: { NAME: { regex: ^(process|Bun|Deno)$ } } } }, imported-process: { kind: identifier, regex: ^process$, inside: { kind: program, stopBy: end, has: { kind: import_statement, has: { field: source, regex: ^.(node:)?process.$ } } } }, environment: { kind: member_expression, all: [ { has: { field: property, regex: ^env$ } }, { has: { field: object, any: [ { matches: host }, { matches: imported-process } ] } } ] }, variable: { any: [ { kind: member_expression }, { kind: subscript_expression } ], has: { field: object, matches: environment } }, not-a-setting: { any: [ { regex: "[.'\"](NODE_ENV|NEXT_PUBLIC_|EXPO_PUBLIC_|REACT_APP_)|[.](set|delete|toObject)$" }, { inside: { field: left, any: [ { kind: assignment_expression }, { kind: augmented_assignment_expression } ] } }, { inside: { kind: unary_expression, regex: ^delete } } ] } }
rule: { all: [ { any: [ { matches: variable, not: { matches: not-a-setting } }, { matches: environment, inside: { kind: variable_declarator } } ] }, { any: [ { matches: in-generator }, { matches: never } ] } ], matches: in-effect-file }
---
id: no-unbounded-retry-tsx
language: Tsx
severity: error
message: "Limit this retry: pass { schedule, times: n }, or put Effect.timeout after it."
note: See "efflint explain no-unbounded-retry".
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
utils: { endless-start: { matches: { effect-api-tsx: { MODULE: { regex: \bSchedule$ }, NAME: { regex: ^(exponential|fibonacci|linear|spaced|fixed|windowed|forever|repeatForever)$ } } } }, pacer: { matches: { effect-api-tsx: { MODULE: { regex: \bSchedule$ }, NAME: { regex: ^(jittered|jitteredWith|union|either|addDelay|modifyDelay|delayed|tap|tapInput|tapOutput)$ } } } }, endless: { any: [ { matches: endless-start }, { kind: call_expression, any: [ { has: { field: function, matches: endless-start } }, { all: [ { has: { field: function, matches: pacer } }, { has: { field: arguments, has: { matches: endless } } } ] }, { all: [ { has: { field: function, all: [ { has: { field: property, regex: ^pipe$ } }, { has: { field: object, matches: endless } } ] } }, { not: { has: { field: arguments, has: { nthChild: n, not: { any: [ { kind: comment }, { matches: pacer }, { has: { field: function, matches: pacer } } ] } } } } } ] } ] } ] }, endless-schedule: { any: [ { matches: endless }, { any: [ { kind: identifier }, { kind: shorthand_property_identifier } ], pattern: $SCHEDULE, inside: { stopBy: end, any: [ { kind: program }, { kind: statement_block } ], has: { kind: variable_declarator, stopBy: { not: { any: [ { kind: lexical_declaration }, { kind: export_statement } ] } }, all: [ { has: { field: value, matches: endless } }, { has: { field: name, pattern: $SCHEDULE } } ] } } } ] }, endless-options: { kind: object, not: { has: { any: [ { kind: spread_element }, { regex: ^(times|while|until) }, { regex: ^schedule, not: { any: [ { matches: endless-schedule }, { has: { field: value, matches: endless-schedule } } ] } } ] } } }, retry: { any: [ { matches: { effect-tsx: { NAME: { regex: ^retry$ } } } }, { matches: { effect-api-tsx: { MODULE: { regex: \bHttpClient$ }, NAME: { regex: ^retry(Transient)?$ } } } } ] }, eventually: { matches: { effect-tsx: { NAME: { regex: ^eventually$ } } } }, excuse: { matches: { effect-tsx: { NAME: { regex: ^(timeout|race|fork|forever|runFork) } } } }, excused: { matches: { before-step-tsx: { STEP: { matches: excuse } } } } }
rule: { all: [ { any: [ { matches: eventually, inside: { kind: arguments } }, { kind: call_expression, has: { field: function, matches: eventually } }, { kind: call_expression, all: [ { has: { field: function, matches: retry } }, { has: { field: arguments, has: { matches: last-tsx, any: [ { matches: endless-schedule }, { matches: endless-options } ] } } } ] } ] }, { not: { any: [ { matches: excused }, { inside: { all: [ { matches: effect-generator-tsx }, { matches: excused } ], stopBy: { matches: function-tsx } } } ] } } ] }
---
id: prefer-effect-fn-tsx
language: Tsx
severity: error
message: Define this function with Effect.fn("name")(function* (…) { … }), or with Effect.fnUntraced where a span would cost too much.
note: See "efflint explain prefer-effect-fn".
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
utils: { gen: { all: [ { matches: { effect-call-tsx: { NAME: { regex: ^gen$ } } } }, { has: { field: arguments, has: { kind: generator_function, matches: first-tsx } } } ] }, span: { matches: { effect-call-tsx: { NAME: { regex: ^withSpan$ } } } }, body: { any: [ { matches: gen }, { kind: parenthesized_expression, has: { matches: gen } }, { kind: call_expression, all: [ { has: { field: function, all: [ { has: { field: property, regex: ^pipe$ } }, { has: { field: object, matches: gen } } ] } }, { has: { field: arguments, has: { all: [ { matches: span }, { matches: last-tsx } ] } } } ] } ] }, case-name: { regex: "^(['\"]|[A-Z]|(on[A-Z].*|try|catch|orElse|while|until)$)" } }
rule: { all: [ { any: [ { kind: function_declaration, not: { follows: { kind: function_signature } } }, { any: [ { kind: arrow_function }, { kind: function_expression } ], inside: { any: [ { kind: variable_declarator }, { kind: pair, not: { has: { field: key, matches: case-name } } } ] } }, { kind: method_definition, inside: { kind: object }, not: { has: { field: name, matches: case-name } } } ] }, { matches: { only-returns-tsx: { VALUE: { matches: body } } } }, { not: { any: [ { matches: async-function-tsx }, { has: { regex: ^get$, precedes: { kind: property_identifier } } }, { inside: { kind: export_statement, follows: { has: { kind: function_signature } } } } ] } } ] }
---
id: require-concurrency-option-tsx
language: Tsx
severity: error
message: "Say how many of these Effects may run at once: pass { concurrency: n }, with 1 if their order matters."
note: See "efflint explain require-concurrency-option".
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
utils: { all: { matches: { effect-tsx: { NAME: { regex: ^all$ } } } }, for-each: { matches: { effect-tsx: { NAME: { regex: ^forEach$ } } } }, second: { nthChild: { position: 2, ofRule: { not: { kind: comment } } } }, silent-options: { kind: object, not: { has: { any: [ { kind: spread_element }, { regex: "^['\"]?concurrency" } ] } } }, one-effect: { any: [ { kind: array }, { kind: object } ], not: { has: { any: [ { matches: second }, { kind: spread_element } ] } } } }
rule: { any: [ { matches: all, inside: { kind: arguments } }, { kind: call_expression, all: [ { has: { field: function, matches: all } }, { has: { field: arguments, has: { matches: last-tsx, any: [ { matches: first-tsx }, { matches: silent-options } ] }, not: { has: { any: [ { all: [ { matches: first-tsx }, { matches: one-effect } ] }, { kind: spread_element } ] } } } } ] }, { kind: call_expression, all: [ { has: { field: function, matches: for-each } }, { has: { field: arguments, has: { matches: last-tsx, any: [ { matches: first-tsx }, { matches: silent-options }, { matches: function-tsx }, { matches: second, not: { any: [ { kind: object }, { follows: { matches: function-tsx, stopBy: end } }, { kind: identifier, regex: (?i)(opts|options)$ } ] } } ] } } } ] } ] }
---
id: require-trypromise-catch-tsx
language: Tsx
severity: error
message: Pass Effect.tryPromise an object, { try, catch }, whose catch makes a tagged error.
note: See "efflint explain require-trypromise-catch".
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
utils: { handler: { matches: { effect-tsx: { NAME: { regex: ^(mapError|mapBoth|catch|orDie|orElse|ignore|option$|match|isSuccess|isFailure) } } } }, own-handler: { any: [ { kind: identifier }, { kind: member_expression } ], regex: "(^|[.])(map|to|wrap|as)[A-Za-z]*Error$|^catchAll[A-Z][A-Za-z]*$" }, blanket: { matches: { effect-tsx: { NAME: { regex: ^(mapError|orDie|ignore|catch(All)?(Cause)?$) } } } }, handled-generator: { all: [ { matches: effect-generator-tsx }, { matches: { before-step-tsx: { STEP: { any: [ { matches: blanket }, { matches: own-handler } ] } } } } ] } }
rule: { kind: call_expression, all: [ { matches: { effect-call-tsx: { NAME: { regex: ^tryPromise$ } } } }, { has: { field: arguments, has: { any: [ { matches: plain-function-tsx }, { any: [ { kind: identifier }, { kind: member_expression } ], not: { regex: (?i)(opts|options|params|args|config)$ } }, { kind: object, not: { has: { any: [ { kind: spread_element }, { regex: "^['\"]?catch" } ] } } } ] } } }, { not: { matches: { before-step-tsx: { STEP: { any: [ { matches: handler }, { matches: own-handler } ] } } } } }, { not: { inside: { matches: handled-generator, stopBy: { matches: function-tsx } } } } ] }
