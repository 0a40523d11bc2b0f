import picocolors from "picocolors"
import { groupBy } from "../core/group-by.ts"
import { compareText } from "../core/paths.ts"
import { printable } from "../core/printable.ts"
import type { Category } from "../rules/definition.ts"
import { table } from "./layout.ts"
import { categoryOf, countOf, fixAdvice, type Render, type Report, verdict } from "./report.ts"

export interface RuleCount extends ReturnType<typeof countOf> {
  readonly rule: string
  readonly category: Category
  readonly count: number
  readonly files: number
}

/** Each rule that fired: the bug rules first, and then the most frequent. */
export const countsByRule = (report: Report): Array<RuleCount> =>
  [...groupBy(report.findings, ({ rule }) => rule)]
    .map(([rule, findings]) => ({
      rule,
      category: categoryOf(report, { rule }),
      count: findings.length,
      files: new Set(findings.map(({ file }) => file)).size,
      ...countOf(findings)
    }))
    .sort((a, b) => compareText(a.category, b.category) || b.count - a.count || compareText(a.rule, b.rule))

export function countsTable(report: Report, colour: boolean): string {
  const counts = countsByRule(report)
  const rows = counts.map(({ rule, category, count, files, errors, warnings, safe, unsafe }) => [
    String(count).padStart(5),
    printable(rule),
    category,
    warnings === 0 ? "error" : errors === 0 ? "warning" : "both",
    String(files),
    [...(safe > 0 ? [`${safe} safe`] : []), ...(unsafe > 0 ? [`${unsafe} unsafe`] : [])].join(", ")
  ])
  const { dim, red } = picocolors.createColors(colour)
  const [heading, ...lines] = table([["COUNT", "RULE", "CATEGORY", "SEVERITY", "FILES", "FIXES"], ...rows])
    .trimEnd()
    .split("\n")
  return [dim(heading), ...lines.map((line, row) => (counts[row]?.category === "bug" ? red(line) : line))].join("\n")
}

/** `--statistics`: the counts, in place of the findings. */
export const statistics: Render = (report, { colour }) =>
  report.findings.length === 0
    ? `${verdict(report)}\n`
    : `${countsTable(report, colour)}\n\n${[verdict(report), fixAdvice(report.findings)].filter(Boolean).join("\n")}\n`
