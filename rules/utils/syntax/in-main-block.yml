# A node that runs only when its file is the program: under `if (import.meta.main)` or `if (require.main === module)`.
id: in-main-block
language: TypeScript
rule:
  inside:
    kind: if_statement
    field: consequence
    stopBy: end
    has: { field: condition, regex: "^[(](import[.]meta[.]main|require[.]main ===? module)( &&[^|]*)?[)]$" }
