import type { Hover } from "vscode-languageserver"
import { printableLines } from "../core/printable.ts"
import { explanation } from "../report/explanation.ts"
import type { RuleDoc } from "../rules/definition.ts"
import { examplesFor, parseNote } from "../rules/notes.ts"
import type { Shown } from "./diagnostics.ts"
import { rangeOf } from "./positions.ts"

/** The fence is longer than any run of backticks in the code, which so stays code. */
function fenced(language: string, code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2)
  return `${"`".repeat(longest + 1)}${language}\n${code.trimEnd()}\n${"`".repeat(longest + 1)}`
}

function markdownOf(doc: RuleDoc, { version = "unknown", detail }: Shown): string {
  const note = parseNote(doc.note)
  const examples = examplesFor(note, version).map(
    ({ verdict, major, language, code }) =>
      `${verdict}${major === undefined ? "" : ` (Effect ${major})`}:\n\n${fenced(language, code)}`
  )
  const title = `**efflint: ${doc.id}** (${doc.metadata.category})`
  return [title, note.why || doc.metadata.summary, ...examples, ...(detail ? [fenced("diff", detail)] : [])].join(
    "\n\n"
  )
}

const plainTextOf = (doc: RuleDoc, { version = "unknown", detail = "" }: Shown): string =>
  `${explanation(doc, version)}\n${detail}`.trimEnd()

/** Explains each rule that has a finding under the cursor, in the API of that file's Effect version. */
export function hoverOf(
  findings: ReadonlyArray<Shown>,
  docOf: (rule: string) => RuleDoc | undefined,
  kind: "markdown" | "plaintext"
): Hover | null {
  const innermost = findings.at(-1)
  if (!innermost) return null
  const pages = findings.toReversed().flatMap((finding) => {
    const doc = docOf(finding.rule)
    return doc ? (kind === "markdown" ? markdownOf : plainTextOf)(doc, finding) : []
  })
  return {
    range: rangeOf(innermost),
    contents: { kind, value: printableLines([...new Set(pages)].join("\n\n---\n\n")) }
  }
}
