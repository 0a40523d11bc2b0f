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
utils: { takes-self: { any: [ { matches: { effect-api-tsx: { MODULE: { regex: \b(Context|ServiceMap|Effect|LayerMap|HttpApiMiddleware|RpcMiddleware|AtomRpc|AtomHttpApi)$ }, NAME: { regex: ^(Tag|Service|Reference)$ } } } }, { matches: { effect-api-tsx: { MODULE: { regex: \b(Schema|Model)$ }, NAME: { regex: ^(Class|TaggedClass|TaggedError|TaggedRequest|Error|ErrorClass|TaggedErrorClass|Opaque)$ } } } } ] }, wrong-self: { kind: call_expression, any: [ { all: [ { has: { field: function, any: [ { matches: takes-self }, { has: { field: function, matches: takes-self } } ] } }, { has: { field: type_arguments, has: { kind: type_identifier, matches: first-tsx, pattern: $SELF, not: { pattern: $CLASS } } } } ], not: { all: [ { has: { field: arguments, has: { matches: first-tsx } } }, { has: { field: function, regex: (Service|Reference)$ } } ] } }, { has: { field: function, matches: wrong-self } } ] } }
rule: { all: [ { matches: class-tsx }, { has: { field: name, pattern: $CLASS } }, { has: { kind: class_heritage, has: { kind: extends_clause, has: { field: value, matches: wrong-self } } } } ] }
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
  - "**/{test,tests,__tests__,e2e}/**"
utils: { dies: { any: [ { matches: { effect-api-tsx: { MODULE: { regex: \b(Effect|Cause|Exit|Stream|Layer|Deferred)$ }, NAME: { regex: ^(die|dieSync|orDieWith)$ } } } } ] }, defect: { inside: { kind: arguments, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: ternary_expression }, { kind: binary_expression }, { kind: arrow_function } ] } }, inside: { has: { field: function, matches: dies } } } } }
rule: { any: [ { kind: new_expression, has: { field: constructor, matches: builtin-error-tsx } }, { kind: call_expression, has: { field: function, matches: builtin-error-tsx } } ], not: { any: [ { matches: defect }, { not: { any: [ { matches: never-tsx }, { matches: in-generator-tsx } ] } }, { inside: { kind: member_expression, has: { field: property, regex: ^stack$ } } } ] }, matches: in-effect-file-tsx }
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
  - "**/{test,tests,__tests__,e2e}/**"
utils: { dies: { any: [ { matches: { effect-api: { MODULE: { regex: \b(Effect|Cause|Exit|Stream|Layer|Deferred)$ }, NAME: { regex: ^(die|dieSync|orDieWith)$ } } } } ] }, defect: { inside: { kind: arguments, stopBy: { not: { any: [ { matches: transparent }, { kind: ternary_expression }, { kind: binary_expression }, { kind: arrow_function } ] } }, inside: { has: { field: function, matches: dies } } } } }
rule: { any: [ { kind: new_expression, has: { field: constructor, matches: builtin-error } }, { kind: call_expression, has: { field: function, matches: builtin-error } } ], not: { any: [ { matches: defect }, { not: { any: [ { matches: never }, { matches: in-generator } ] } }, { inside: { kind: member_expression, has: { field: property, regex: ^stack$ } } } ] }, matches: in-effect-file }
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
  - "**/{test,tests,__tests__,e2e}/**"
rule: { kind: call_expression, all: [ { has: { field: function, any: [ { kind: member_expression }, { kind: subscript_expression } ], has: { field: object, matches: { global-tsx: { NAME: { regex: ^console$ } } } } } }, { any: [ { matches: never-tsx }, { matches: in-generator-tsx } ] } ], matches: in-effect-file-tsx }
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
  - "**/{test,tests,__tests__,e2e}/**"
rule: { kind: call_expression, all: [ { has: { field: function, any: [ { kind: member_expression }, { kind: subscript_expression } ], has: { field: object, matches: { global: { NAME: { regex: ^console$ } } } } } }, { any: [ { matches: never }, { matches: in-generator } ] } ], matches: in-effect-file }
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
  - "**/{test,tests,__tests__,e2e}/**"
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
rule: { kind: expression_statement, all: [ { has: { matches: dropped } } ], not: { follows: { kind: comment, regex: "@ts-expect-error" } } }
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
  - "**/{test,tests,__tests__,e2e}/**"
utils: { behaviour: { any: [ { kind: method_signature }, { kind: call_signature }, { kind: construct_signature }, { kind: function_type }, { kind: constructor_type }, { kind: type_identifier, regex: ^(Effect|Stream|Layer|Promise|Function)$ } ] }, has-schema: { inside: { kind: program, stopBy: end, has: { kind: variable_declarator, stopBy: { not: { any: [ { kind: lexical_declaration }, { kind: export_statement } ] } }, any: [ { has: { field: name, pattern: $NAME } }, { has: { kind: generic_type, stopBy: end, all: [ { has: { field: name, regex: "(^|[.])(Schema|Codec)$" } }, { has: { kind: type_arguments, has: { pattern: $NAME } } } ] } } ] } } } }
rule: { kind: interface_declaration, all: [ { has: { field: name, pattern: $NAME } }, { has: { field: body, has: { kind: property_signature } } }, { any: [ { inside: { kind: export_statement } }, { inside: { kind: program, has: { kind: export_statement, has: { kind: export_clause, has: { has: { field: name, pattern: $NAME } } } } } } ] } ], not: { any: [ { has: { kind: extends_type_clause } }, { has: { matches: behaviour, stopBy: end } }, { inside: { kind: ambient_declaration, stopBy: end } }, { matches: has-schema } ] } }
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
  - "**/{test,tests,__tests__,e2e}/**"
rule: { any: [ { matches: json-parse-call-tsx }, { matches: json-parse-tsx, inside: { kind: arguments } } ], not: { any: [ { inside: { matches: shape-claiming-cast-tsx, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: await_expression } ] } } } }, { inside: { matches: json-decoding-thunk-tsx, stopBy: { matches: function-tsx } } }, { inside: { any: [ { kind: variable_declarator }, { kind: public_field_definition } ], has: { field: type, not: { has: { matches: claims-no-shape-tsx } } }, stopBy: { not: { any: [ { kind: parenthesized_expression }, { kind: non_null_expression }, { kind: await_expression } ] } } } }, { matches: being-decoded-tsx } ] }, matches: in-effect-file-tsx }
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
  - "**/{test,tests,__tests__,e2e}/**"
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
  - "**/{test,tests,__tests__,e2e}/**"
utils: { tag-key: { any: [ { kind: string }, { kind: template_string } ], regex: ^._tag.$ }, tag: { any: [ { kind: member_expression, has: { field: property, regex: ^_tag$ } }, { kind: subscript_expression, has: { field: index, matches: tag-key } }, { matches: transparent-tsx, has: { matches: tag } } ] }, comparison: { kind: binary_expression, all: [ { has: { field: operator, regex: "^[=!]==?$" } }, { has: { matches: tag } } ] }, conjunction: { kind: binary_expression, has: { field: operator, regex: "^(&&|[|][|])$" } } }
rule: { any: [ { matches: comparison }, { kind: switch_statement, has: { field: value, matches: tag } }, { kind: binary_expression, all: [ { has: { field: operator, regex: ^in$ } }, { has: { field: left, matches: tag-key } } ], not: { inside: { matches: conjunction, stopBy: { not: { any: [ { matches: conjunction }, { kind: parenthesized_expression }, { kind: unary_expression } ] } }, has: { field: right, any: [ { matches: comparison }, { has: { matches: comparison, stopBy: end } } ] } } } }, { kind: call_expression, all: [ { has: { field: arguments, has: { matches: tag-key } } }, { has: { field: function, all: [ { has: { field: property, regex: ^get$ } }, { has: { field: object, matches: { global-tsx: { NAME: { regex: ^Reflect$ } } } } } ] } } ] }, { kind: call_expression, all: [ { has: { field: function, matches: { effect-api-tsx: { MODULE: { regex: \bMatch$ }, NAME: { regex: ^when(Or|And)?$ } } } } }, { has: { field: arguments, has: { kind: object, has: { kind: pair, has: { field: key, regex: "^['\"]?_tag['\"]?$" } } } } } ] } ], matches: in-effect-file-tsx }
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
utils: { old-schema-package: { kind: string, regex: ^.@effect/schema(/.*)?.$, inside: { any: [ { kind: import_statement }, { kind: export_statement } ], field: source } } }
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
utils: { promise-class: { matches: { global-tsx: { NAME: { regex: ^Promise$ } } } }, promise: { any: [ { kind: new_expression, has: { field: constructor, matches: promise-class } }, { matches: { effect-call-tsx: { NAME: { regex: ^runPromise } } } }, { kind: call_expression, has: { field: function, any: [ { kind: import }, { matches: { global-tsx: { NAME: { regex: ^fetch$ } } } }, { kind: member_expression, has: { field: property, regex: ^then$ } }, { all: [ { has: { field: object, matches: promise-class } }, { has: { field: property, regex: ^(resolve|reject|all|allSettled|race|any)$ } } ] }, { all: [ { has: { field: property, regex: ^(catch|finally)$ } }, { has: { field: object, matches: promise } } ] } ] } }, { matches: transparent-tsx, has: { matches: promise } } ] }, gives-promise: { matches: plain-function-tsx, any: [ { regex: "^async[ (<]" }, { has: { field: return_type, has: { kind: generic_type, has: { field: name, regex: ^Promise$ } } } }, { has: { field: body, any: [ { matches: promise }, { kind: statement_block, has: { kind: return_statement, stopBy: { matches: function-tsx }, has: { matches: promise } } } ] } } ], not: { regex: "^async +function *[*]" } } }
rule: { kind: call_expression, matches: { effect-call-tsx: { NAME: { regex: ^(sync|try|map)$ } } }, has: { field: arguments, has: { stopBy: { not: { any: [ { kind: object }, { kind: pair } ] } }, all: [ { matches: gives-promise }, { matches: { thunk-of-tsx: { NAME: { regex: ^(sync|try|map)$ } } } } ] } } }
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
utils: { quoted-value: { kind: template_substitution, follows: { kind: string_fragment, regex: "^([^'-]|-[^'-]|--[^\\n]*\\n|-?'[^']*')*-?'[^'\\n]*$" }, precedes: { kind: string_fragment, regex: "^[^'\\n]*'", stopBy: end }, not: { has: { matches: { method-call-tsx: { NAME: { regex: ^(unsafe|literal|raw)$ } } } } } }, sql-client: { any: [ { any: [ { kind: identifier }, { kind: property_identifier }, { kind: type_identifier } ], regex: ^(Sql|Pg|Sqlite|Mysql|Mssql|Libsql|D1|Clickhouse)Client$ }, { has: { matches: sql-client }, any: [ { kind: member_expression }, { kind: nested_type_identifier }, { kind: type_annotation }, { kind: yield_expression } ] } ] }, effect-sql: { any: [ { kind: identifier, pattern: $TAG, inside: { stopBy: end, has: { any: [ { kind: lexical_declaration }, { kind: formal_parameters } ], has: { all: [ { has: { pattern: $TAG } }, { has: { matches: sql-client, not: { pattern: $TAG } } } ] } } } }, { regex: "^([A-Za-z]+[.])?sql$", not: { inside: { kind: program, stopBy: end, has: { kind: import_statement, has: { kind: identifier, regex: ^sql$, stopBy: end } } } }, any: [ { inside: { inside: { matches: yield-star-tsx } } }, { inside: { kind: program, stopBy: end, has: { kind: import_statement, has: { field: source, regex: ^.(@effect/sql|effect/(unstable/)?sql) } } } } ] } ] } }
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
utils: { immediate: { any: [ { matches: { effect-call-tsx: { NAME: { regex: ^(fail|die|succeed|log) } } } }, { matches: { effect-tsx: { NAME: { regex: ^(void|succeedNone|interrupt)$ } } } } ] }, flatten: { matches: { effect-tsx: { NAME: { regex: ^flatten$ } } } }, flattened: { inside: { kind: call_expression, stopBy: { any: [ { matches: function-tsx }, { kind: statement_block }, { kind: pair } ] }, any: [ { has: { field: function, matches: flatten } }, { has: { field: arguments, has: { matches: flatten } } } ] } }, builds-service: { inside: { stopBy: { any: [ { matches: function-tsx }, { kind: statement_block } ] }, any: [ { kind: pair, has: { field: key, regex: ^(effect|scoped|make)$ } }, { kind: call_expression, has: { field: function, regex: "^[A-Za-z.]*(Layer[.]|[tT]oLayer|[mM]iddleware)" } }, { kind: variable_declarator, has: { field: name, regex: ^(make|create|build) } } ] } }, returned: { any: [ { all: [ { matches: builds-effect-tsx }, { any: [ { matches: immediate }, { not: { inside: { matches: builds-service, kind: generator_function, stopBy: { matches: function-tsx } } } } ] } ] }, { kind: parenthesized_expression, has: { matches: returned } }, { kind: ternary_expression, any: [ { has: { field: consequence, matches: returned } }, { has: { field: alternative, matches: returned } } ] } ] } }
rule: { kind: return_statement, all: [ { has: { matches: returned } }, { matches: in-generator-tsx } ], not: { inside: { kind: generator_function, matches: flattened, stopBy: { matches: function-tsx } } } }
---
id: no-runpromise-in-effect-tsx
language: Tsx
severity: error
message: Compose this Effect with yield* or return it, and run Effects only at an entry point. A callback that must run one should use a captured runtime.
note: See "efflint explain no-runpromise-in-effect".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e}/**"
utils: { runner: { matches: { effect-tsx: { NAME: { regex: ^run(Promise|Sync|Fork|Callback)(Exit)?$ } } } } }
rule: { all: [ { any: [ { kind: call_expression, has: { field: function, matches: runner } }, { matches: runner, inside: { kind: arguments } } ] }, { any: [ { matches: never-tsx }, { inside: { matches: effect-generator-tsx, stopBy: end } } ] } ] }
---
id: no-runpromise-in-effect-boundary
language: TypeScript
severity: error
message: Compose this Effect with yield* or return it, and run Effects only at an entry point. A callback that must run one should use a captured runtime.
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
  - "**/{test,tests,__tests__,e2e}/**"
utils: { runner: { matches: { effect: { NAME: { regex: ^run(Promise|Sync|Fork|Callback)(Exit)?$ } } } } }
rule: { all: [ { any: [ { kind: call_expression, has: { field: function, matches: runner } }, { matches: runner, inside: { kind: arguments } } ] }, { any: [ { matches: never }, { inside: { matches: effect-generator, stopBy: end } } ] } ] }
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
  - "**/{test,tests,__tests__,e2e}/**"
utils: { fallback: { any: [ { matches: { effect-tsx: { NAME: { regex: ^(void|unit|succeedNone)$ } } } }, { matches: { effect-call-tsx: { NAME: { regex: ^succeed } } } }, { kind: call_expression, has: { field: function, matches: { effect-tsx: { NAME: { regex: ^gen$ } } } }, all: [ { has: { field: arguments, has: { matches: idle-generator } } } ] }, { matches: transparent-tsx, has: { matches: fallback } }, { kind: ternary_expression, all: [ { has: { field: consequence, matches: fallback } }, { has: { field: alternative, matches: fallback } } ] } ] }, action: { any: [ { kind: expression_statement, has: { kind: call_expression, stopBy: end } }, { kind: throw_statement }, { kind: yield_expression } ] }, idle-generator: { kind: generator_function, not: { has: { matches: action, stopBy: end } } }, recovers: { matches: plain-function-tsx, has: { field: body, any: [ { matches: fallback }, { kind: statement_block, has: { kind: return_statement }, not: { has: { stopBy: { matches: function-tsx }, any: [ { matches: action }, { kind: return_statement, not: { has: { matches: fallback } } } ] } } } ] } }, uses-error: { any: [ { has: { kind: formal_parameters, has: { stopBy: end, any: [ { kind: object_pattern }, { kind: rest_pattern } ] } } }, { all: [ { any: [ { has: { field: parameter, pattern: $ERROR } }, { has: { kind: formal_parameters, has: { has: { field: pattern, pattern: $ERROR } } } } ] }, { has: { field: body, has: { stopBy: end, any: [ { kind: identifier }, { kind: shorthand_property_identifier } ], pattern: $ERROR } } } ] } ] } }
rule: { kind: call_expression, all: [ { matches: catch-all-tsx }, { has: { field: arguments, has: { all: [ { any: [ { matches: recovers, not: { matches: uses-error } }, { kind: call_expression, has: { field: arguments, has: { all: [ { matches: effect-generator-tsx }, { matches: idle-generator }, { matches: last-tsx } ], not: { matches: uses-error } } } } ] }, { matches: last-tsx } ] } } } ], not: { matches: after-error-tap-tsx } }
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
  - "**/{test,tests,__tests__,e2e}/**"
utils: { step: { matches: plain-function-tsx, inside: { kind: arguments, inside: { matches: { effect-call-tsx: { NAME: { regex: ^(map|flatMap|andThen|tap)$ } } } } }, not: { regex: ^async } } }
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
  - "**/{test,tests,__tests__,e2e}/**"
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
  - "**/{test,tests,__tests__,e2e}/**"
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
  - "**/{test,tests,__tests__,e2e}/**"
utils: { other-business: { any: [ { matches: cast-tsx }, { matches: { method-call-tsx: { NAME: { regex: ^text$ } } } }, { any: [ { kind: await_expression }, { matches: transparent-tsx } ], has: { matches: other-business } } ] }, claim: { all: [ { has: { field: type, not: { has: { matches: claims-no-shape-tsx } } } }, { has: { field: value, matches: outside-data-tsx, not: { matches: other-business } } } ] } }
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
  - "**/{test,tests,__tests__,e2e}/**"
rule: { all: [ { matches: cast-tsx }, { has: { matches: outside-data-tsx } }, { matches: shape-claiming-cast-tsx }, { matches: in-effect-file-tsx } ], not: { any: [ { inside: { matches: shape-claiming-cast-tsx, stopBy: { not: { any: [ { matches: transparent-tsx }, { kind: await_expression } ] } } } }, { inside: { matches: json-decoding-thunk-tsx, stopBy: { matches: function-tsx } } }, { matches: being-decoded-tsx } ] } }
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
utils: { ending: { any: [ { matches: { effect-call-tsx: { NAME: { regex: ^(fail|failSync|failCause|failCauseSync|die|dieSync|dieMessage)$ } } } }, { matches: { effect-tsx: { NAME: { regex: ^interrupt$ } } } }, { kind: new_expression, has: { field: constructor, regex: Error$ } }, { matches: new-failure }, { kind: parenthesized_expression, has: { matches: ending } } ] }, new-failure: { kind: new_expression, all: [ { has: { field: constructor, pattern: $CLASS } }, { inside: { kind: expression_statement, stopBy: { kind: expression_statement }, not: { precedes: { stopBy: end, regex: "^[^/}]", not: { kind: break_statement } } } } } ], not: { inside: { kind: program, stopBy: end, has: { kind: class_declaration, stopBy: { not: { kind: export_statement } }, has: { field: name, pattern: $CLASS }, not: { has: { kind: class_heritage, regex: Error } } } } } } }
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
message: Move this error to errors.ts, and import it from there.
note: See "efflint explain tagged-error-location".
ignores:
  - "**/*.d.{ts,mts,cts}"
  - "**/node_modules/**"
  - "{references,repos}/**"
  - "**/*.{test,spec}.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/*.{test,spec}.*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}"
  - "**/{test,tests,__tests__,e2e}/**"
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
  - "**/{test,tests,__tests__,e2e}/**"
rule: { all: [ { matches: { extends-tsx: { BASE: { matches: builtin-error-tsx } } } }, { matches: in-effect-file-tsx } ] }
