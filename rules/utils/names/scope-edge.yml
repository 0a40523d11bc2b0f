# A node whose declarations are not those of the scope around it.
id: scope-edge
language: TypeScript
rule:
  any:
    - kind: statement_block
    - kind: formal_parameters
    - kind: arrow_function
    - kind: for_statement
    - kind: for_in_statement
    - kind: catch_clause
    - kind: switch_body
    - kind: class_body
    - kind: arguments
    - kind: type_annotation
    - kind: interface_declaration
    - kind: type_alias_declaration
