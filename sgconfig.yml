# The recommended preset under plain `ast-grep scan`, `ast-grep test` and `ast-grep lsp`. See docs/ast-grep.md.
ruleDirs:
  - rules/recommended
  - rules/atom
  - rules/generated/recommended
  - rules/generated/atom
utilDirs:
  - rules/utils
  - rules/generated/utils
languageGlobs:
  typescript: ["*.js", "*.mjs", "*.cjs"]
  tsx: ["*.jsx"]
testConfigs:
  - testDir: test/rules/cases/recommended
  - testDir: test/rules/cases/atom
