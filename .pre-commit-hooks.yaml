# The gate asks git what is staged: a deleted file gives pre-commit no name to pass, and can still leave a doc stale.
- id: efflint
  name: efflint
  description: Check staged Effect code, and the docs that are anchored to it.
  entry: efflint check --staged
  language: node
  pass_filenames: false
  always_run: true

- id: efflint-fix
  name: efflint fix
  description: Apply efflint's safe fixes to the staged files.
  entry: efflint fix --
  language: node
  files: \.([cm]?[jt]s|[jt]sx)$
  require_serial: true
