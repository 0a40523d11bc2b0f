# A value, perhaps awaited or cast, that goes straight into a Schema decoder.
id: being-decoded
language: TypeScript
utils:
  decoder:
    kind: call_expression
    any:
      - has: { field: function, matches: decode }
      - { has: { field: arguments, has: { all: [{ matches: decode }, { matches: last }] } }, matches: pipe-call }
  decode: { matches: { effect-api: { MODULE: { regex: \b(Schema|SchemaParser|ParseResult)$ }, NAME: { regex: ^(decode|validate) } } } }
  named-decoder:
    kind: identifier
    pattern: $DECODER
    inside:
      stopBy: end
      any: [{ kind: program }, { kind: statement_block }]
      has:
        kind: variable_declarator
        stopBy: { not: { any: [{ kind: lexical_declaration }, { kind: export_statement }] } }
        all: [{ has: { field: name, pattern: $DECODER } }, { has: { field: value, matches: decoder } }]
  any-decoder: { any: [{ matches: decoder }, { matches: decode }, { matches: named-decoder }] }
rule:
  inside:
    kind: arguments
    stopBy: { not: { any: [{ matches: transparent }, { kind: await_expression }] } }
    inside:
      any:
        - has: { field: function, matches: any-decoder }
        - { matches: pipe-call, has: { field: arguments, has: { nthChild: 2, matches: any-decoder } } }
