# A name at the place where it is declared as a value.
id: binding
language: TypeScript
rule:
  any:
    - kind: shorthand_property_identifier_pattern
    - kind: type_identifier
      inside: { field: name, any: [{ kind: class_declaration }, { kind: abstract_class_declaration }] }
    - kind: identifier
      any:
        - inside:
            field: name
            any:
              - kind: variable_declarator
              - kind: function_declaration
              - kind: function_signature
              - kind: generator_function_declaration
              - kind: enum_declaration
              - { kind: import_specifier, not: { has: { field: alias, kind: identifier } } }
        - inside: { field: alias, kind: import_specifier }
        - inside: { field: pattern, any: [{ kind: required_parameter }, { kind: optional_parameter }] }
        - inside: { field: parameter, kind: catch_clause }
        - inside: { field: value, kind: pair_pattern }
        - inside: { field: left, any: [{ kind: assignment_pattern }, { kind: for_in_statement }] }
        - inside:
            any:
              - kind: array_pattern
              - kind: rest_pattern
              - kind: import_clause
              - kind: namespace_import
              - kind: import_require_clause
