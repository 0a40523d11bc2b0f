# A function that React calls on each render: a `useThing`, or a `Thing` that calls a hook or holds JSX.
id: component-or-hook
language: TypeScript
utils:
  hook-name: { kind: identifier, regex: "^use[A-Z0-9]" }
  component-name: { kind: identifier, regex: "^[A-Z]" }
  renders:
    has:
      stopBy: end
      any:
        - { kind: call_expression, has: { field: function, regex: "^(React[.])?use[A-Z][A-Za-z0-9]*$" } }
        # The end of a JSX element. The TypeScript grammar has no kind for one.
        - regex: ^(</|/>)$
rule:
  any: [{ kind: arrow_function }, { kind: function_expression }, { kind: function_declaration }]
  all:
    - any:
        - has: { field: name, matches: hook-name }
        - inside: { kind: variable_declarator, has: { field: name, matches: hook-name } }
        - all:
            - any:
                - has: { field: name, matches: component-name }
                - inside: { kind: variable_declarator, has: { field: name, matches: component-name } }
                - inside: { kind: export_statement, field: value }
                - inside: { kind: pair, has: { field: key, regex: "^(component|[A-Z].*)$" } }
                - inside: { kind: arguments, inside: { has: { field: function, regex: "^(React[.])?(memo|forwardRef)$" } } }
            - matches: renders
