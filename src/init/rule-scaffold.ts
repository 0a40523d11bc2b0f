/** YAML reads a lone word such as `null` as something other than text. */
const scalar = (id: string): string => (id.includes("-") ? id : `"${id}"`)

/** A rule that works as it stands, and shows the fields that a team will want to change. */
export const ruleText = (id: string): string => `# The syntax: https://ast-grep.github.io/reference/yaml.html
id: ${scalar(id)}
# TypeScript covers .ts files. For .tsx files, add a copy with another id and "language: Tsx".
language: TypeScript
severity: error
message: Call newApi in place of oldApi.
note: |
  Say here why the code is a problem. "efflint explain" shows this, with the examples.

  Bad:
  \`\`\`ts
  oldApi(user)
  \`\`\`

  Good:
  \`\`\`ts
  newApi(user)
  \`\`\`
rule:
  pattern: oldApi($$$ARGUMENTS)
# "efflint fix" applies this. Delete it if no rewrite is always right.
fix: newApi($$$ARGUMENTS)
`

export const testText = (id: string): string => `id: ${scalar(id)}
valid:
  - newApi(user)
invalid:
  - oldApi(user)
`

/** `ast-grep test` fails an invalid case that has no snapshot. */
export const snapshotText = (id: string): string => `id: ${scalar(id)}
snapshots:
  oldApi(user):
    fixed: newApi(user)
    labels:
    - source: oldApi(user)
      style: primary
      start: 0
      end: 12
`
