# Written by "npm run generate". Edit the original under rules/.
id: scope-edge-tsx
language: Tsx
rule: { any: [ { kind: statement_block }, { kind: formal_parameters }, { kind: arrow_function }, { kind: for_statement }, { kind: for_in_statement }, { kind: catch_clause }, { kind: switch_body }, { kind: class_body }, { kind: arguments }, { kind: type_annotation }, { kind: interface_declaration }, { kind: type_alias_declaration } ] }
