# An identifier that a function, block, loop or catch clause around it declares.
id: declared-locally
language: TypeScript
utils:
  same-name: { pattern: $ID, matches: binding }
rule:
  kind: identifier
  pattern: $ID
  inside:
    stopBy: end
    any:
      - any: [{ kind: statement_block }, { kind: for_statement }, { kind: for_in_statement }, { kind: catch_clause }, { kind: switch_body }]
        has: { matches: same-name, stopBy: { matches: scope-edge } }
      - matches: function
        any:
          - has: { kind: formal_parameters, has: { matches: same-name, stopBy: { matches: scope-edge } } }
          - has: { field: parameter, pattern: $ID }
          - { not: { kind: method_definition }, has: { field: name, pattern: $ID } }
          - has:
              field: body
              has:
                kind: variable_declaration
                stopBy: { matches: function }
                has: { matches: same-name, stopBy: { matches: scope-edge } }
