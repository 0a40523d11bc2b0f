import picocolors from "picocolors"
import type { Excerpt, Finding } from "../core/finding.ts"
import { relativePath } from "../core/paths.ts"
import { plural, printable, printableLines } from "../core/printable.ts"
import { parseNote } from "../rules/notes.ts"
import { clip, displayWidth, indent, table, wrap } from "./layout.ts"
import { nextSteps } from "./next-steps.ts"
import { bugsOf, fixAdvice, fixLabel, type Render, type Report, takingTurns, verdict } from "./report.ts"
import { countsByRule, countsTable } from "./statistics.ts"

type Colours = ReturnType<typeof picocolors.createColors>

/** More findings than this scroll off a screen. */
const SHORT_REPORT = 8
const MAX_BUGS_RECALLED = 10
const MAX_CODE_RECALLED = 60

const tint = (colours: Colours, { severity }: Finding): Colours["red"] =>
  severity === "error" ? colours.red : colours.yellow

const shown = (code: string): string => printable(code.replaceAll("\t", "  "))

function frame(finding: Finding, { before, marked, after }: Excerpt, colours: Colours): Array<string> {
  const lead = shown(before.trimStart())
  const underline =
    " ".repeat(displayWidth(lead)) + tint(colours, finding)("^".repeat(Math.max(1, displayWidth(shown(marked)))))
  const number = String(finding.line).padStart(5)
  return [
    `${colours.dim(`${number} |`)} ${lead}${shown(marked + after).trimEnd()}`,
    `${colours.dim(`${" ".repeat(number.length)} |`)} ${underline}`
  ]
}

function entry(finding: Finding, isBug: boolean, cwd: string, colours: Colours): string {
  const { file, line, column, severity, rule, message, excerpt, detail } = finding
  const place = colours.bold(`${printable(relativePath(cwd, file))}:${line}:${column}`)
  return [
    `${place} ${tint(colours, finding)(severity)} ${colours.cyan(printable(rule))}${isBug ? colours.red(" [bug]") : ""}${colours.green(fixLabel(finding))}`,
    indent(printableLines(message), 2),
    ...(excerpt ? frame(finding, excerpt, colours) : []),
    ...(detail ? [indent(printableLines(detail.trimEnd()), 4)] : [])
  ].join("\n")
}

/** Each rule that fired, with its note: the reason is given once, not at every finding. */
const reasons = (report: Report, colours: Colours): string =>
  countsByRule(report)
    .map(({ rule, count, errors }) => {
      const heading = `${(errors > 0 ? colours.red : colours.yellow)(String(count).padStart(5))}  ${colours.cyan(printable(rule))}`
      const { why } = parseNote(report.rules.get(rule)?.note ?? "")
      return why === "" ? heading : `${heading}\n${colours.dim(indent(wrap(printableLines(why), 100), 7))}`
    })
    .join("\n")

/** The bugs lead the report, but by its end a terminal has scrolled them away. */
function recalled(bugs: ReadonlyArray<Finding>, cwd: string, colours: Colours): Array<string> {
  if (bugs.length === 0) return []
  const rows = takingTurns(bugs)
    .slice(0, MAX_BUGS_RECALLED)
    .map(({ file, line, column, rule, excerpt }) => [
      `  ${printable(relativePath(cwd, file))}:${line}:${column}`,
      printable(rule),
      excerpt ? shown(clip((excerpt.marked + excerpt.after).trim(), MAX_CODE_RECALLED)) : ""
    ])
  const more = bugs.length > rows.length ? `  and ${bugs.length - rows.length} more` : ""
  const heading = colours.bold(colours.red(`${plural(bugs.length, "bug")}, shown in full at the top:`))
  return [`${heading}\n${table(rows)}${more}`.trimEnd()]
}

export const pretty: Render = (report, { cwd, colour, invocation }) => {
  const colours = picocolors.createColors(colour)
  const { findings } = report
  if (findings.length === 0) return `${verdict(report)}\n`
  const bugs = new Set(bugsOf(report))
  const entries = [...bugs, ...findings.filter((finding) => !bugs.has(finding))].map((finding) =>
    entry(finding, bugs.has(finding), cwd, colours)
  )
  const outcome = colours.bold(verdict(report))
  const closing =
    findings.length <= SHORT_REPORT
      ? [[outcome, fixAdvice(findings), '"efflint explain <rule>" shows examples.'].filter(Boolean).join("\n")]
      : [
          countsTable(report, colour),
          ...(bugs.size < findings.length ? recalled([...bugs], cwd, colours) : []),
          `${outcome}\n${nextSteps(report, invocation)}`
        ]
  return `${[...entries, reasons(report, colours), ...closing].join("\n\n")}\n`
}
