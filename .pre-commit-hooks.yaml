# These take pre-commit's own list of files, so that "pre-commit run --all-files" checks them all.
- id: efflint
  name: efflint
  description: Check Effect code, and the docs that are anchored to the changed files.
  entry: efflint check --
  language: node
  require_serial: true

- id: efflint-fix
  name: efflint fix
  description: Apply efflint's safe fixes.
  entry: efflint fix --
  language: node
  files: \.([cm]?[jt]s|[jt]sx|svelte|vue|astro)$
  require_serial: true
