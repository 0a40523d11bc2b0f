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
rule: { all: [ { matches: class-tsx }, { has: { field: name, pattern: $CLASS } }, { has: { kind: class_heritage, has: { kind: extends_clause, has: { field: value, matches: wrong-self } } } }, { not: { any: [ { matches: plain-type }, { matches: meant }, { inside: { kind: export_statement, matches: meant } } ] } } ] }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { dies: { matches: { effect-api-tsx: { MODULE: { regex: \b(Effect|Cause|Exit|Stream|Layer|Deferred)$ }, NAME: { regex: ^(die|dieSync|orDieWith)$ } } } }, piped-to-die: { precedes: { matches: dies, stopBy: { not: { regex: "^,$" } } }, inside: { inside: { matches: pipe-call-tsx } } }, cause-of-defect: { inside: { kind: pair, inside: { inside: { kind: arguments, inside: { kind: new_expression, matches: defect } } } } }, defect: { inside: { kind: arguments, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: ternary_expression }, { kind: binary_expression }, { kind: arrow_function }, { kind: return_statement }, { kind: statement_block } ] } }, inside: { has: { field: function, matches: dies } } } } }
rule: { any: [ { kind: new_expression, has: { field: constructor, matches: builtin-error-tsx } }, { kind: call_expression, has: { field: function, matches: builtin-error-tsx } } ], not: { any: [ { matches: defect }, { matches: piped-to-die }, { matches: cause-of-defect }, { not: { any: [ { matches: never-tsx }, { matches: in-generator-tsx } ] } }, { inside: { kind: member_expression, has: { field: property, regex: ^stack$ } } } ] }, matches: in-effect-file-tsx }
---
id: no-bare-new-error-boundary
language: TypeScript
severity: error
message: Use a tagged error from errors.ts in place of a built-in Error. For a state that only a bug can reach, use Effect.die.
note: See "efflint explain no-bare-new-error".
files:
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { dies: { matches: { effect-api: { MODULE: { regex: \b(Effect|Cause|Exit|Stream|Layer|Deferred)$ }, NAME: { regex: ^(die|dieSync|orDieWith)$ } } } }, piped-to-die: { precedes: { matches: dies, stopBy: { not: { regex: "^,$" } } }, inside: { inside: { matches: pipe-call } } }, cause-of-defect: { inside: { kind: pair, inside: { inside: { kind: arguments, inside: { kind: new_expression, matches: defect } } } } }, defect: { inside: { kind: arguments, stopBy: { not: { any: [ { matches: transparent }, { kind: ternary_expression }, { kind: binary_expression }, { kind: arrow_function }, { kind: return_statement }, { kind: statement_block } ] } }, inside: { has: { field: function, matches: dies } } } } }
rule: { any: [ { kind: new_expression, has: { field: constructor, matches: builtin-error } }, { kind: call_expression, has: { field: function, matches: builtin-error } } ], not: { any: [ { matches: defect }, { matches: piped-to-die }, { matches: cause-of-defect }, { not: { any: [ { matches: never }, { matches: in-generator } ] } }, { inside: { kind: member_expression, has: { field: property, regex: ^stack$ } } } ] }, matches: in-effect-file }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { console: { matches: { global-tsx: { NAME: { regex: ^console$ } } } }, logger-maker: { matches: { effect-api-tsx: { MODULE: { regex: \bLogger$ }, NAME: { regex: ^(make|map|simple|batched)$ } } } }, in-logger: { inside: { kind: call_expression, has: { field: function, matches: logger-maker }, stopBy: end } } }
rule: { kind: call_expression, all: [ { has: { field: function, any: [ { kind: member_expression }, { kind: subscript_expression } ], not: { has: { field: property, regex: ^(createTask|profile|profileEnd|timeStamp)$ } }, has: { field: object, matches: { wrapped-tsx: { VALUE: { matches: console } } } } } }, { any: [ { matches: never-tsx, not: { matches: in-main-block-tsx } }, { matches: in-generator-tsx } ] }, { not: { matches: in-logger } } ], matches: in-effect-file-tsx }
---
id: no-console-log-boundary
language: TypeScript
severity: error
message: Log with Effect.log, Effect.logWarning or Effect.logError in place of console. For a program's own output, use Effect's Console.
note: See "efflint explain no-console-log".
files:
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { console: { matches: { global: { NAME: { regex: ^console$ } } } }, logger-maker: { matches: { effect-api: { MODULE: { regex: \bLogger$ }, NAME: { regex: ^(make|map|simple|batched)$ } } } }, in-logger: { inside: { kind: call_expression, has: { field: function, matches: logger-maker }, stopBy: end } } }
rule: { kind: call_expression, all: [ { has: { field: function, any: [ { kind: member_expression }, { kind: subscript_expression } ], not: { has: { field: property, regex: ^(createTask|profile|profileEnd|timeStamp)$ } }, has: { field: object, matches: { wrapped: { VALUE: { matches: console } } } } } }, { any: [ { matches: never, not: { matches: in-main-block } }, { matches: in-generator } ] }, { not: { matches: in-logger } } ], matches: in-effect-file }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
rule: { kind: call_expression, all: [ { has: { field: function, matches: { global-tsx: { NAME: { regex: ^fetch$ } } } } }, { any: [ { matches: in-generator-tsx }, { matches: in-wrapper-tsx } ] } ] }
---
id: no-finally-in-effect-tsx
language: Tsx
severity: error
message: Move this clean-up to Effect.ensuring or Effect.acquireRelease. The finally block is skipped when a yield* fails.
note: See "efflint explain no-finally-in-effect".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
rule: { kind: try_statement, all: [ { has: { field: body, has: { matches: yield-star-tsx, stopBy: { matches: function-tsx } } } }, { matches: in-generator-tsx } ], not: { has: { kind: catch_clause } } }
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
utils: { dropped: { any: [ { matches: builds-effect-tsx }, { any: [ { kind: parenthesized_expression }, { kind: await_expression } ], has: { matches: dropped } }, { kind: binary_expression, has: { field: right, matches: dropped } }, { kind: ternary_expression, any: [ { has: { field: consequence, matches: dropped } }, { has: { field: alternative, matches: dropped } } ] } ] } }
rule: { kind: expression_statement, all: [ { has: { matches: dropped } } ], not: { any: [ { follows: { kind: comment, regex: "@ts-expect-error" } }, { matches: { waived-tsx: { CHECK: { regex: floatingEffect } } } } ] } }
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
rule: { any: [ { kind: required_parameter }, { kind: optional_parameter } ], has: { field: pattern, kind: identifier }, inside: { kind: formal_parameters, inside: { kind: generator_function, inside: { kind: arguments, inside: { matches: { effect-call-tsx: { NAME: { regex: ^gen$ } } } } } } } }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { behaviour: { any: [ { kind: method_signature }, { kind: call_signature }, { kind: construct_signature }, { kind: function_type }, { kind: constructor_type }, { kind: type_identifier, regex: ^(Effect|Stream|Layer|Promise|Function)$ }, { kind: nested_type_identifier, regex: "^(Schema[.](Schema|Schema[.]Any|Codec|Top)|[A-Za-z]*Ref[.][A-Za-z]*Ref|Queue[.].*|PubSub[.].*|Deferred[.].*|Fiber[.].*)$" }, { kind: type_identifier, pattern: $ALIAS, inside: { kind: program, stopBy: end, has: { kind: type_alias_declaration, regex: ^type, stopBy: { not: { kind: export_statement } }, all: [ { has: { field: name, pattern: $ALIAS } }, { has: { field: value, kind: function_type } } ] } } } ] }, has-schema: { inside: { kind: program, stopBy: end, has: { kind: variable_declarator, regex: Schema|Codec|Struct, stopBy: { not: { any: [ { kind: lexical_declaration }, { kind: export_statement } ] } }, any: [ { has: { field: name, pattern: $NAME } }, { has: { kind: generic_type, stopBy: end, all: [ { has: { field: name, regex: "(^|[.])(Schema|Codec)$" } }, { has: { kind: type_arguments, has: { pattern: $NAME } } } ] } } ] } } } }
rule: { kind: interface_declaration, all: [ { has: { field: name, pattern: $NAME } }, { has: { field: body, has: { kind: property_signature } } }, { any: [ { inside: { kind: export_statement, stopBy: { not: { kind: ambient_declaration } } } }, { inside: { kind: program, has: { kind: export_statement, has: { kind: export_clause, has: { has: { field: name, pattern: $NAME } } } } } } ] } ], not: { any: [ { has: { kind: extends_type_clause } }, { has: { matches: behaviour, stopBy: end } }, { inside: { kind: statement_block, stopBy: end, inside: { kind: ambient_declaration, stopBy: end } } }, { matches: has-schema } ] } }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
rule: { any: [ { matches: json-parse-call-tsx }, { matches: json-parse-tsx, inside: { kind: arguments } } ], not: { any: [ { inside: { matches: shape-claiming-cast-tsx, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: await_expression } ] } } } }, { inside: { matches: json-decoding-thunk-tsx, stopBy: { matches: function-tsx } } }, { kind: call_expression, inside: { any: [ { kind: variable_declarator }, { kind: public_field_definition } ], has: { field: type, not: { has: { matches: claims-no-shape-tsx } } }, stopBy: { any: [ { matches: cast-tsx }, { not: { any: [ { matches: transparent-tsx }, { kind: await_expression } ] } } ] } } }, { matches: being-decoded-tsx } ] }, matches: in-effect-file-tsx }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
rule: { kind: call_expression, has: { field: arguments, has: { matches: json-decoding-thunk-tsx, stopBy: { not: { any: [ { kind: object }, { kind: pair } ] } } } }, matches: { effect-call-tsx: { NAME: { regex: ^try$ } } } }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { tag-key: { any: [ { kind: string }, { kind: template_string } ], regex: ^._tag.$ }, tag: { any: [ { kind: member_expression, has: { field: property, regex: ^_tag$ } }, { kind: subscript_expression, has: { field: index, matches: tag-key } }, { matches: transparent-tsx, has: { matches: tag } } ] }, tag-pattern: { kind: object, has: { any: [ { kind: pair, has: { field: key, regex: "^['\"]?_tag['\"]?$" } }, { kind: shorthand_property_identifier, regex: ^_tag$ } ] } }, comparison: { kind: binary_expression, all: [ { has: { field: operator, regex: "^[=!]==?$" } }, { has: { matches: tag } } ] }, conjunction: { kind: binary_expression, has: { field: operator, regex: "^(&&|[|][|])$" } } }
rule: { any: [ { matches: comparison }, { kind: switch_statement, has: { field: value, matches: tag } }, { kind: binary_expression, all: [ { has: { field: operator, regex: ^in$ } }, { has: { field: left, matches: tag-key } } ], not: { inside: { matches: conjunction, stopBy: { not: { any: [ { matches: conjunction }, { kind: parenthesized_expression }, { kind: unary_expression } ] } }, has: { field: right, any: [ { matches: comparison }, { has: { matches: comparison, stopBy: end } } ] } } } }, { kind: call_expression, all: [ { has: { field: arguments, has: { matches: tag-key } } }, { has: { field: function, all: [ { has: { field: property, regex: ^get$ } }, { has: { field: object, matches: { global-tsx: { NAME: { regex: ^Reflect$ } } } } } ] } } ] }, { kind: call_expression, all: [ { has: { field: function, matches: { effect-api-tsx: { MODULE: { regex: \bMatch$ }, NAME: { regex: ^when(Or|And)?$ } } } } }, { has: { field: arguments, has: { matches: { wrapped-tsx: { VALUE: { matches: tag-pattern } } } } } } ] } ], matches: in-effect-file-tsx }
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
rule: { any: [ { matches: absent-from-effect-4-tsx }, { matches: old-schema-package, not: { matches: in-effect-4-tsx } } ] }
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
utils: { promise-class: { matches: { global-tsx: { NAME: { regex: ^Promise$ } } } }, promise-type: { kind: generic_type, has: { field: name, regex: ^Promise$ } }, promises: { has: { field: return_type, any: [ { matches: promise-type }, { kind: type_annotation, has: { matches: promise-type } } ] } }, async-declaration: { has: { field: name, pattern: $FUNCTION }, any: [ { kind: function_declaration, any: [ { matches: async-function-tsx }, { matches: promises } ] }, { kind: function_signature, matches: promises, inside: { kind: ambient_declaration, not: { matches: overload } } }, { kind: variable_declarator, any: [ { has: { field: value, matches: plain-function-tsx, any: [ { matches: async-function-tsx }, { matches: promises } ] } }, { has: { field: type, has: { kind: function_type, matches: promises } } } ] } ] }, same-signature: { has: { kind: function_signature, has: { field: name, pattern: $FUNCTION } } }, overload: { any: [ { follows: { matches: same-signature } }, { precedes: { matches: same-signature } } ] }, same-name: { pattern: $FUNCTION, matches: binding-tsx }, declaring-scope: { any: [ { any: [ { kind: statement_block }, { kind: for_statement }, { kind: for_in_statement }, { kind: catch_clause }, { kind: switch_body } ], has: { matches: same-name, stopBy: { matches: scope-edge-tsx } } }, { has: { kind: formal_parameters, has: { matches: same-name, stopBy: { matches: scope-edge-tsx } } } }, { has: { field: parameter, pattern: $FUNCTION } } ] }, declared-async: { kind: identifier, pattern: $FUNCTION, inside: { any: [ { kind: program }, { kind: statement_block } ], stopBy: { matches: declaring-scope }, has: { matches: async-declaration, stopBy: { not: { any: [ { kind: export_statement }, { kind: ambient_declaration }, { kind: lexical_declaration } ] } } } } }, promise: { any: [ { kind: new_expression, has: { field: constructor, matches: promise-class } }, { matches: { effect-call-tsx: { NAME: { regex: ^runPromise(Exit)?$ } } } }, { kind: call_expression, has: { field: function, any: [ { kind: import }, { matches: declared-async }, { matches: { effect-call-tsx: { NAME: { regex: ^runPromise(Exit)?With$ } } } }, { matches: { global-tsx: { NAME: { regex: ^fetch$ } } } }, { kind: member_expression, has: { field: property, regex: ^then$ } }, { all: [ { has: { field: object, matches: promise-class } }, { has: { field: property, regex: ^(resolve|reject|all|allSettled|race|any)$ } } ] }, { all: [ { has: { field: property, regex: ^(catch|finally)$ } }, { has: { field: object, matches: promise } } ] } ] } }, { matches: transparent-tsx, has: { matches: promise } }, { kind: ternary_expression, any: [ { has: { field: consequence, matches: promise } }, { has: { field: alternative, matches: promise } } ] } ] }, gives-promise: { matches: plain-function-tsx, any: [ { matches: async-function-tsx }, { matches: promises }, { has: { field: body, any: [ { matches: promise }, { kind: statement_block, has: { kind: return_statement, stopBy: { matches: function-tsx }, has: { matches: promise } } } ] } } ] }, takes-promise: { has: { field: arguments, has: { stopBy: { not: { any: [ { kind: object }, { kind: pair }, { matches: transparent-tsx } ] } }, any: [ { all: [ { matches: gives-promise }, { matches: { thunk-of-tsx: { NAME: { regex: ^(sync|try|map)$ } } } } ] }, { all: [ { any: [ { inside: { kind: arguments } }, { inside: { kind: pair, has: { field: key, regex: ^try$ } } } ] }, { matches: declared-async } ] } ] } } }, asks-for-promise: { has: { kind: formal_parameters, regex: "Effect<[ \\t\\r\\n]*Promise<" } }, awaiting-helper: { kind: identifier, pattern: $HELPER, inside: { any: [ { kind: program }, { kind: statement_block } ], stopBy: end, has: { stopBy: { not: { any: [ { kind: export_statement }, { kind: lexical_declaration } ] } }, all: [ { has: { field: name, pattern: $HELPER } }, { any: [ { matches: asks-for-promise }, { has: { field: value, matches: asks-for-promise } } ] } ] } } }, awaited: { matches: { before-step-tsx: { STEP: { matches: awaiting-helper } } } } }
rule: { kind: call_expression, all: [ { matches: { effect-call-tsx: { NAME: { regex: ^(sync|try|map)$ } } } }, { matches: takes-promise }, { not: { matches: awaited } } ] }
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
rule: { kind: call_expression, all: [ { has: { field: arguments, kind: template_string, has: { matches: quoted-value } } }, { has: { field: function, matches: effect-sql } }, { matches: in-effect-file-tsx } ] }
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
utils: { immediate: { any: [ { matches: { effect-call-tsx: { NAME: { regex: ^(fail|die|succeed|log) } } } }, { matches: { effect-tsx: { NAME: { regex: ^(void|succeedNone|interrupt)$ } } } } ] }, flatten: { matches: { effect-tsx: { NAME: { regex: ^flatten$ } } } }, flattened: { inside: { kind: call_expression, stopBy: { any: [ { matches: function-tsx }, { kind: statement_block }, { kind: pair } ] }, any: [ { has: { field: function, matches: flatten } }, { has: { field: arguments, has: { matches: flatten } } } ] } }, builds-service: { inside: { stopBy: { any: [ { kind: statement_block }, { kind: pair } ] }, any: [ { kind: pair, has: { field: key, regex: ^(effect|scoped|make)$ } }, { kind: call_expression, has: { field: function, regex: "^[A-Za-z.]*(Layer[.]|[tT]oLayer|[mM]iddleware|Pull|fromTransform)" } }, { kind: variable_declarator, has: { field: name, regex: "^make$|^(make|create|build).*(Effect|Handler|App|Task|Runner|Pull)$|[mM]iddleware" } } ] } }, meant: { any: [ { matches: { waived-tsx: { CHECK: { regex: returnEffectInGen } } } }, { inside: { matches: function-tsx, stopBy: { matches: function-tsx }, any: [ { matches: flattened }, { has: { field: return_type, regex: "Return<[ \\n]*(Effect[.])?Effect<" } }, { inside: { kind: variable_declarator, stopBy: { any: [ { matches: function-tsx }, { kind: statement_block } ] }, has: { field: type, regex: "Effect<[ \\n]*(Effect[.])?Effect<" } } } ] } } ] }, returned: { any: [ { all: [ { matches: builds-effect-tsx }, { any: [ { matches: immediate }, { not: { inside: { any: [ { matches: builds-service, kind: generator_function }, { matches: named-generator-tsx } ], stopBy: { matches: function-tsx } } } } ] } ] }, { kind: parenthesized_expression, has: { matches: returned } }, { matches: { wrapped-tsx: { VALUE: { matches: immediate } } } }, { kind: binary_expression, has: { field: right, matches: returned } }, { kind: ternary_expression, any: [ { has: { field: consequence, matches: returned } }, { has: { field: alternative, matches: returned } } ] } ] } }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { runner: { matches: { effect-tsx: { NAME: { regex: ^run(Promise|Sync|Fork|Callback)(Exit)?$ } } } } }
rule: { all: [ { any: [ { kind: call_expression, has: { field: function, matches: runner } }, { matches: runner, inside: { kind: arguments } } ] }, { any: [ { matches: never-tsx, not: { matches: in-main-block-tsx } }, { inside: { matches: effect-generator-tsx, stopBy: end } } ] } ] }
---
id: no-runpromise-in-effect-boundary
language: TypeScript
severity: error
message: Compose this Effect with yield* or return it, and run Effects only at an entry point or in an adapter (*.adapter.ts). A callback that must run one should use a captured runtime.
note: See "efflint explain no-runpromise-in-effect".
files:
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { runner: { matches: { effect: { NAME: { regex: ^run(Promise|Sync|Fork|Callback)(Exit)?$ } } } } }
rule: { all: [ { any: [ { kind: call_expression, has: { field: function, matches: runner } }, { matches: runner, inside: { kind: arguments } } ] }, { any: [ { matches: never, not: { matches: in-main-block } }, { inside: { matches: effect-generator, stopBy: end } } ] } ] }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
rule: { kind: call_expression, matches: silent-catch-tsx }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
rule: { kind: try_statement, all: [ { has: { field: handler, kind: catch_clause } }, { any: [ { matches: in-generator-tsx }, { matches: never-tsx, not: { matches: in-wrapper-tsx } } ] } ], matches: in-effect-file-tsx }
---
id: no-try-catch-boundary
language: TypeScript
severity: error
message: Replace try/catch. Wrap code that throws in Effect.try or Effect.tryPromise, and recover with Effect.catchTag.
note: See "efflint explain no-try-catch".
files:
  - "**/*.{adapter,config}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{adapter,config}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{adapters,scripts}/**"
  - "**/{main,index,server,worker,bin,cli}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
rule: { kind: try_statement, all: [ { has: { field: handler, kind: catch_clause } }, { any: [ { matches: in-generator }, { matches: never, not: { matches: in-wrapper } } ] } ], matches: in-effect-file }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { other-business: { any: [ { matches: cast-tsx }, { matches: { method-call-tsx: { NAME: { regex: ^text$ } } } }, { any: [ { kind: await_expression }, { matches: transparent-tsx } ], has: { matches: other-business } } ] }, declared-body: { kind: member_expression, all: [ { has: { field: property, regex: ^body$ } }, { has: { field: object, kind: identifier, pattern: $HOLDER } }, { inside: { stopBy: end, has: { stopBy: { not: { any: [ { kind: formal_parameters }, { kind: ambient_declaration }, { kind: lexical_declaration } ] } }, all: [ { has: { pattern: $HOLDER } }, { has: { kind: type_annotation, regex: (Request|Response)(<.*>)?$ } } ] } } } ] }, text-body: { all: [ { has: { field: type, regex: "^: ?string( [|] (null|undefined))*$" } }, { has: { field: value, regex: "(^|[.])(e|ev|evt|event|msg|message|input|payload)[?!]?[.]body!?$" } } ] }, claim: { not: { matches: text-body }, all: [ { has: { field: type, not: { has: { matches: claims-no-shape-tsx } } } }, { has: { field: value, any: [ { matches: outside-data-tsx }, { matches: declared-body } ], not: { matches: other-business } } } ] } }
rule: { any: [ { any: [ { kind: lexical_declaration }, { kind: variable_declaration } ], has: { kind: variable_declarator, matches: claim } }, { kind: public_field_definition, matches: claim } ], matches: in-effect-file-tsx }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
utils: { other-holder: { regex: "(?i)((^|[.])(doc|ast|fn|func|stmt|arrow|method|block|loop|parent|this|self|sprite|player)|document|node|program|function|decl|declaration|statement|expr|expression)[!]?$" }, data: { any: [ { matches: outside-data-tsx }, { kind: member_expression, all: [ { has: { field: property, regex: ^body$ } }, { has: { field: object, not: { matches: other-holder } } } ] }, { any: [ { kind: await_expression }, { matches: transparent-tsx } ], has: { matches: data } } ] } }
rule: { all: [ { matches: cast-tsx }, { has: { matches: data } }, { matches: shape-claiming-cast-tsx }, { matches: in-effect-file-tsx } ], not: { any: [ { inside: { matches: shape-claiming-cast-tsx, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: await_expression } ] } } } }, { inside: { matches: json-decoding-thunk-tsx, stopBy: { matches: function-tsx } } }, { matches: being-decoded-tsx }, { inside: { kind: arguments, inside: { matches: json-parse-call-tsx } } } ] } }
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
utils: { ending: { any: [ { matches: { effect-call-tsx: { NAME: { regex: ^(fail|failSync|failCause|failCauseSync|die|dieSync|dieMessage)$ } } } }, { matches: { effect-tsx: { NAME: { regex: ^interrupt$ } } } }, { kind: new_expression, has: { field: constructor, regex: Error$ } }, { matches: new-failure }, { matches: transparent-tsx, has: { matches: ending } } ] }, new-failure: { kind: new_expression, all: [ { has: { field: constructor, pattern: $CLASS } }, { any: [ { inside: { kind: program, stopBy: end, has: { matches: declares-error, stopBy: { not: { kind: export_statement } } } } }, { has: { field: constructor, regex: "(Exception|Failure)$|^[A-Za-z]*[eE]rrors?[.]" } }, { inside: { matches: ends-branch, stopBy: { kind: expression_statement } }, not: { inside: { kind: program, stopBy: end, has: { matches: declares-class, stopBy: { not: { kind: export_statement } } } } } } ] } ] }, declares-class: { kind: class_declaration, has: { field: name, pattern: $CLASS } }, declares-error: { any: [ { matches: declares-class, has: { kind: class_heritage, regex: "^extends [A-Za-z.]*Error" } }, { kind: import_statement, all: [ { has: { field: source, regex: (?i)error } }, { has: { kind: identifier, pattern: $CLASS, stopBy: end } } ] } ] }, ends-branch: { kind: expression_statement, not: { precedes: { stopBy: end, regex: "^[^/}]", not: { any: [ { kind: break_statement }, { kind: else_clause } ] } } }, inside: { any: [ { kind: if_statement }, { kind: else_clause }, { kind: switch_case }, { kind: switch_default } ], stopBy: { not: { kind: statement_block } } } } }
rule: { kind: expression_statement, all: [ { has: { matches: yield-star-tsx, has: { matches: ending } } }, { matches: in-generator-tsx } ] }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
  - "**/[eE][rR][rR][oO][rR][sS].{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.[eE][rR][rR][oO][rR][sS].{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/[eE][rR][rR][oO][rR][sS]/**"
utils: { error-base: { matches: { effect-api-tsx: { MODULE: { regex: \b(Data|Schema)$ }, NAME: { regex: ^(TaggedError|Error|TaggedErrorClass|ErrorClass)$ } } } } }
rule: { any: [ { matches: { extends-tsx: { BASE: { matches: error-base } } } }, { kind: call_expression, has: { field: function, matches: { effect-api-tsx: { MODULE: { regex: \bData$ }, NAME: { regex: ^TaggedError$ } } } }, inside: { kind: variable_declarator, stopBy: { not: { kind: instantiation_expression } } } } ] }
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
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e,*-e2e}/**"
rule: { all: [ { matches: { extends-tsx: { BASE: { matches: builtin-error-tsx } } } }, { matches: in-effect-file-tsx } ] }
