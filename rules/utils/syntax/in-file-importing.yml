# Any node of a file that imports from SOURCE, which meets the specifier without its quotes.
id: in-file-importing
language: TypeScript
arguments: [SOURCE]
rule:
  inside:
    kind: program
    stopBy: end
    has: { kind: import_statement, has: { field: source, has: { kind: string_fragment, matches: SOURCE } } }
