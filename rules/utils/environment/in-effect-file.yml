# Any node of a file that imports Effect. efflint also counts configured barrels, and every file under "scope": "all".
id: in-effect-file
language: TypeScript
utils:
  effect-path:
    kind: string_fragment
    any: [{ matches: barrel-path }, { matches: module-path }]
rule:
  inside:
    kind: program
    stopBy: end
    has:
      any:
        - kind: import_statement
          has: { matches: effect-path, stopBy: end }
        - kind: export_statement
          has: { field: source, has: { matches: effect-path } }
        - has:
            kind: variable_declarator
            has:
              field: value
              any: [{ matches: module-load }, { has: { field: object, matches: module-load } }]
              all: [{ has: { matches: effect-path, stopBy: end } }]
