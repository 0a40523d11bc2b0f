import { version } from "../../package.json"
import { relativePath } from "../core/paths.ts"
import { printableJson } from "../core/printable.ts"
import type { RuleDoc } from "../rules/definition.ts"
import { parseNote } from "../rules/notes.ts"
import { messageWithFix, uniqueFingerprints } from "./ci.ts"
import { clip } from "./layout.ts"
import { categoryOf, type Render } from "./report.ts"

/** GitHub takes 1,024 characters. */
const MAX_DESCRIPTION = 1000

/** GitHub refuses an empty description, and a project's own rule may have no note. */
function descriptor(id: string, doc: RuleDoc | undefined): object {
  const summary = doc?.metadata.summary || id
  const category = doc?.metadata.category ?? "convention"
  const help = doc?.note.trim() || summary
  return {
    id,
    shortDescription: { text: clip(summary, MAX_DESCRIPTION) },
    fullDescription: { text: clip(parseNote(help).why.replace(/\s+/g, " ") || summary, MAX_DESCRIPTION) },
    help: { text: help, markdown: help },
    defaultConfiguration: { level: doc?.severity ?? "error" },
    // GitHub filters alerts by tag.
    properties: { category, tags: [category] }
  }
}

/** A viewer takes `[text](target)` in a message for a link. */
const withoutLinks = (text: string): string => text.replace(/\[([^[\]]*)\]\(/g, String.raw`\[$1\](`)

/** SARIF 2.1.0, as GitHub's code scanning reads it. */
export const sarif: Render = ({ findings, skipped, rules }, { root }) => {
  const artifact = (file: string): object => ({
    uri: relativePath(root, file).split("/").map(encodeURIComponent).join("/"),
    uriBaseId: "%SRCROOT%"
  })
  const ids = [...new Set(findings.map(({ rule }) => rule))].sort()
  const fingerprints = uniqueFingerprints(findings, root)
  const results = findings.map((finding, index) => {
    const { rule, severity, file, line, column, endLine, endColumn, fix, detail } = finding
    const region = { startLine: line, startColumn: column, endLine, endColumn }
    return {
      ruleId: rule,
      ruleIndex: ids.indexOf(rule),
      level: severity,
      message: { text: withoutLinks(messageWithFix(finding) + (detail ? `\n${detail.trimEnd()}` : "")) },
      locations: [{ physicalLocation: { artifactLocation: artifact(file), region } }],
      partialFingerprints: { "efflint/v1": fingerprints[index] },
      properties: { fix, category: categoryOf({ rules }, finding) }
    }
  })
  const notifications = skipped.map(({ file, reason, failed }) => ({
    level: failed ? "error" : "warning",
    message: { text: withoutLinks(reason) },
    locations: [{ physicalLocation: { artifactLocation: artifact(file) } }]
  }))
  const run = {
    tool: { driver: { name: "efflint", version, rules: ids.map((id) => descriptor(id, rules.get(id))) } },
    columnKind: "utf16CodeUnits",
    invocations: [
      { executionSuccessful: !skipped.some(({ failed }) => failed), toolExecutionNotifications: notifications }
    ],
    results
  }
  return `${printableJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, 2)}\n`
}
