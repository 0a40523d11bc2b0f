import type { EffectVersion } from "../core/finding.ts"
import { printableLines } from "../core/printable.ts"
import { messageFor, rules } from "../rules/catalog.ts"
import type { RuleDoc } from "../rules/definition.ts"
import { whereItRuns } from "../rules/describe.ts"
import { examplesFor, parseNote } from "../rules/notes.ts"
import { indent, wrap } from "./layout.ts"

/** A rule's page, with the advice and examples for one Effect version where that is known. */
export function explanation(doc: RuleDoc, version: EffectVersion): string {
  const rule = rules.find((candidate) => candidate === doc)
  const note = parseNote(doc.note)
  const fix = rule?.metadata.fix
  const prose = [
    // An own rule without a summary has its message for one.
    ...(doc.metadata.summary === doc.message
      ? []
      : [`Flags ${doc.metadata.summary}.${rule ? ` ${whereItRuns(rule)}` : ""}`]),
    (rule ? messageFor(rule, version) : doc.message).replace(/\$[A-Z_]+/g, "…"),
    note.why,
    ...(fix ? [`"efflint fix${fix.safety === "unsafe" ? " --unsafe" : ""}": ${fix.does}`] : [])
  ]
  const examples = examplesFor(note, version).map(
    ({ verdict, major, code }) => `${verdict}${major === undefined ? "" : ` (Effect ${major})`}:\n\n${indent(code, 4)}`
  )
  const title = `${doc.id} (${rule ? `${rule.group}, ` : ""}${doc.severity}), a ${doc.metadata.category} rule`
  return `${printableLines([title, wrap(prose.filter((part) => part !== "").join("\n\n"), 100), ...examples].join("\n\n"))}\n`
}
