import type { EffectVersion, Finding } from "../core/finding.ts"
import { groupBy } from "../core/group-by.ts"
import { relativePath } from "../core/paths.ts"
import { plural, printable, printableLines, shellWord } from "../core/printable.ts"
import { examplesFor, parseNote } from "../rules/notes.ts"
import { majorOf } from "../workspace/effect-version.ts"
import { clip, indent } from "./layout.ts"
import { categoryOf, countOf, fixLabel, type Render, type Report, takingTurns, verdict } from "./report.ts"

const MAX_CODE = 100
const MAX_MESSAGE = 1000
const MAX_DETAIL = 1500
const MAX_PATHS = 12

function place(finding: Finding, cwd: string): string {
  const { file, line, column, excerpt, detail } = finding
  const code = excerpt ? `  ${clip((excerpt.marked + excerpt.after).trim(), MAX_CODE)}` : ""
  const heading = `- ${printable(`${relativePath(cwd, file)}:${line}:${column}${fixLabel(finding)}${code}`)}`
  return detail ? `${heading}\n${indent(printableLines(clip(detail.trimEnd(), MAX_DETAIL)), 4)}` : heading
}

/** Where the version is unknown, only an example that holds for both will do. */
function goodExample(note: string, version: EffectVersion): Array<string> {
  const example = examplesFor(parseNote(note), version).find(
    ({ verdict, major }) => verdict === "Good" && (major === undefined || version !== "unknown")
  )
  return example ? ["Good:", indent(printableLines(example.code.replace(/\n{2,}/g, "\n")), 4)] : []
}

function section(group: ReadonlyArray<Finding>, { rules }: Report, cwd: string): string {
  const { rule, severity, version = "unknown" } = group[0] as Finding
  const instructions = [...groupBy(group, ({ message }) => message)].flatMap(([message, findings]) => [
    printableLines(clip(message, MAX_MESSAGE)),
    ...findings.map((finding) => place(finding, cwd))
  ])
  return [
    `## ${printable(rule)} (${severity}${categoryOf({ rules }, { rule }) === "bug" ? ", bug" : ""})`,
    ...instructions,
    ...goodExample(rules.get(rule)?.note ?? "", version)
  ].join("\n")
}

/** The commands name their files, so that an agent repairs its own work and leaves the rest of the project alone. */
function fixCommands(findings: ReadonlyArray<Finding>, cwd: string): Array<string> {
  const pathsOf = (safety: Finding["fix"]): string => {
    const files = new Set(findings.filter(({ fix }) => fix === safety).map(({ file }) => relativePath(cwd, file)))
    const words = [...files].map((file) => shellWord(file.startsWith("-") ? `./${file}` : file))
    // A name that has to be escaped for display would no longer name its file.
    return words.length > MAX_PATHS || words.some((word) => printable(word) !== word) ? "<files>" : words.join(" ")
  }
  const { safe, unsafe } = countOf(findings)
  return [
    ...(safe > 0 ? [`To repair ${safe} marked [safe fix], run: efflint fix ${pathsOf("safe")}`] : []),
    ...(unsafe > 0
      ? [
          `To repair ${unsafe} marked [unsafe fix], run this and review the change: efflint fix --unsafe ${pathsOf("unsafe")}`
        ]
      : [])
  ]
}

function render(report: Report, shown: ReadonlyArray<Finding>, cwd: string): string {
  const groups = groupBy(shown, ({ rule, severity, version = "unknown" }) => `${rule} ${severity} ${majorOf(version)}`)
  const omitted = report.findings.length - shown.length
  const closing = [
    ...fixCommands(shown, cwd),
    ...(omitted > 0
      ? [`${plural(omitted, "more finding")} did not fit. To see all, run: efflint check --format agent <files>`]
      : [])
  ]
  const blocks = [
    `efflint: ${verdict(report)}`,
    ...[...groups.values()].map((group) => section(group, report, cwd)),
    closing.join("\n")
  ]
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`
}

/** Bugs first, and within a category errors first. */
function byPriority(report: Report): Array<Finding> {
  const weight = (finding: Finding): number =>
    (categoryOf(report, finding) === "bug" ? 0 : 2) + (finding.severity === "error" ? 0 : 1)
  return takingTurns(report.findings).sort((a, b) => weight(a) - weight(b))
}

/** For a model to act on: by rule, the instruction, the places and one good example. */
export const agent: Render = (report, { cwd }) => render(report, byPriority(report), cwd)

/** The same with as many findings as fit in `maxBytes` of UTF-8, and a count of the rest. */
export function agentWithin(report: Report, cwd: string, maxBytes: number): string {
  const ordered = byPriority(report)
  const withFirst = (count: number): string => render(report, ordered.slice(0, count), cwd)
  let [fits, limit] = [0, ordered.length]
  for (let count = Math.min(limit, maxBytes); fits < limit; count = Math.ceil((fits + limit) / 2)) {
    if (Buffer.byteLength(withFirst(count)) <= maxBytes) fits = count
    else limit = count - 1
  }
  return withFirst(fits)
}
