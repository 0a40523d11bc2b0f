# The rules of every group under plain ast-grep, strict and opt-in too: `ast-grep scan -c sgconfig.all.yml`.
ruleDirs:
  - rules/recommended
  - rules/atom
  - rules/strict
  - rules/opt-in
  - rules/generated/recommended
  - rules/generated/atom
  - rules/generated/strict
  - rules/generated/opt-in
utilDirs:
  - rules/utils
  - rules/generated/utils
languageGlobs:
  typescript: ["*.js", "*.mjs", "*.cjs"]
  tsx: ["*.jsx"]
testConfigs:
  - testDir: test/rules/cases/recommended
  - testDir: test/rules/cases/atom
  - testDir: test/rules/cases/strict
  - testDir: test/rules/cases/opt-in
