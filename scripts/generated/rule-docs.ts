import * as fs from "node:fs"
import { ruleDocs, rules } from "../../src/rules/catalog.ts"
import { checks } from "../../src/rules/checks.ts"
import { type Group, groups, type Rule } from "../../src/rules/definition.ts"
import { whereItRuns } from "../../src/rules/describe.ts"

const INTRODUCTIONS: Readonly<Record<Group, string>> = {
  recommended: 'On by default. `"preset": "bugs"` keeps those of the category `bug`.',
  strict: 'Added by `"preset": "strict"`: opinions that many teams hold.',
  atom: "For `@effect-atom/*` and Effect 4's reactivity module. On by default.",
  "opt-in": "Where published guides disagree. Turn one on under `rules` in `efflint.json`."
}

const table = (listed: ReadonlyArray<Rule>, link: (id: string) => string): string =>
  [
    "| Rule | Category | Flags | Fix |",
    "|---|---|---|---|",
    ...listed.map(
      ({ id, metadata }) =>
        `| ${link(id)} | ${metadata.category} | ${metadata.summary.replaceAll("|", "\\|")} | ${metadata.fix?.safety ?? ""} |`
    )
  ].join("\n")

const section = (rule: Rule): string =>
  [
    `## ${rule.id}`,
    `> ${rule.message.replace(/\$[A-Z_]+/g, "…").replace(/[*_]/g, "\\$&")}`,
    [
      `Category: ${rule.metadata.category}. Severity: ${rule.severity}. ${whereItRuns(rule)}`,
      ...(rule.metadata.aliases ? [`Other ids: ${rule.metadata.aliases.map((id) => `\`${id}\``).join(", ")}.`] : []),
      ...(rule.metadata.fix ? [`Fix (${rule.metadata.fix.safety}): ${rule.metadata.fix.does}`] : [])
    ].join(" "),
    rule.note.trim()
  ].join("\n\n")

function groupPage(group: Group): [string, string] {
  const listed = rules.filter((rule) => rule.group === group)
  const parts = [
    '<!-- Written by "npm run generate" from rules/. -->',
    `# Rules: ${group}`,
    INTRODUCTIONS[group],
    ...listed.map(section)
  ]
  return [`docs/rules/${group}.md`, `${parts.join("\n\n")}\n`]
}

/** Replaces what stands between a file's markers, and leaves its prose alone. */
function withTable(file: string, text: string): Array<[string, string]> {
  if (!fs.existsSync(file)) return []
  const marked = /(?<=<!-- rules:start -->\n)[^]*(?=<!-- rules:end -->)/
  return [[file, fs.readFileSync(file, "utf8").replace(marked, () => `${text}\n`)]]
}

export function ruleDocFiles(): Record<string, string> {
  const index = [
    ...groups.map((group) => {
      const rows = table(
        rules.filter((rule) => rule.group === group),
        (id) => `[${id}](rules/${group}.md#${id})`
      )
      return `## ${group}\n\n${INTRODUCTIONS[group]}\n\n${rows}`
    }),
    "## efflint's own checks",
    [
      "| Id | Flags |",
      "|---|---|",
      ...checks.map(({ id }) => `| ${id} | ${ruleDocs.get(id)?.metadata.summary} |`)
    ].join("\n")
  ]
  const onByDefault = rules.filter(({ group }) => group === "recommended")
  return Object.fromEntries([
    ...groups.map(groupPage),
    ...withTable("docs/rules.md", index.join("\n\n")),
    ...withTable(
      "CLAUDE.md",
      table(onByDefault, (id) => id)
    )
  ])
}
