import picocolors from "picocolors"
import { relativePath } from "../project/paths.ts"
import { parseNote } from "../rules/notes.ts"
import type { Excerpt, Finding } from "../scan/finding.ts"
import { displayWidth, indent, wrap } from "./layout.ts"
import { printable, printableLines } from "./printable.ts"
import { fixAdvice, fixLabel, groupBy, type Render, type Report, verdict } from "./report.ts"

type Colours = ReturnType<typeof picocolors.createColors>

const tint = (colours: Colours, { severity }: Finding): Colours["red"] => (severity === "error" ? colours.red : colours.yellow)

const shown = (code: string): string => printable(code.replaceAll("\t", "  "))

function frame(finding: Finding, { before, marked, after }: Excerpt, colours: Colours): Array<string> {
  const lead = shown(before.trimStart())
  const underline = " ".repeat(displayWidth(lead)) + tint(colours, finding)("^".repeat(Math.max(1, displayWidth(shown(marked)))))
  const number = String(finding.line).padStart(5)
  return [
    `${colours.dim(`${number} |`)} ${lead}${shown(marked + after).trimEnd()}`,
    `${colours.dim(`${" ".repeat(number.length)} |`)} ${underline}`
  ]
}

function entry(finding: Finding, cwd: string, colours: Colours): string {
  const { file, line, column, severity, rule, message, excerpt, detail } = finding
  const place = colours.bold(`${printable(relativePath(cwd, file))}:${line}:${column}`)
  return [
    `${place} ${tint(colours, finding)(severity)} ${colours.cyan(printable(rule))}${colours.green(fixLabel(finding))}`,
    indent(printableLines(message), 2),
    ...(excerpt ? frame(finding, excerpt, colours) : []),
    ...(detail ? [indent(printableLines(detail.trimEnd()), 4)] : [])
  ].join("\n")
}

/** Each rule that fired, most frequent first, with its note: the reason is given once, not at every finding. */
function byRule({ findings, rules }: Report, colours: Colours): Array<string> {
  const groups = [...groupBy(findings, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length)
  return groups.map(([id, group]) => {
    const count = tint(colours, group[0] as Finding)(String(group.length).padStart(5))
    const { why } = parseNote(rules.get(id)?.note ?? "")
    return `${count}  ${colours.cyan(printable(id))}${why === "" ? "" : `\n${colours.dim(indent(wrap(printableLines(why), 100), 7))}`}`
  })
}

export const pretty: Render = (report, { cwd, colour }) => {
  const colours = picocolors.createColors(colour)
  if (report.findings.length === 0) return `${verdict(report)}\n`
  const closing = [colours.bold(verdict(report)), fixAdvice(report.findings), '"efflint explain <rule>" shows examples.']
  return `${[
    ...report.findings.map((finding) => entry(finding, cwd, colours)),
    byRule(report, colours).join("\n"),
    closing.filter((line) => line !== undefined).join("\n")
  ].join("\n\n")}\n`
}
