import { compareText, relativePath } from "../core/paths.ts"
import { printableJson } from "../core/printable.ts"
import { categoryOf, countOf, type Render, type Report } from "./report.ts"
import { countsByRule } from "./statistics.ts"

/** A contract: fields may be added, and never change. */
export function jsonReport(report: Report, cwd: string) {
  const { errors, warnings } = countOf(report.findings)
  const findings = report.findings
    .map(({ rule, severity, message, file, line, column, endLine, endColumn, fix, detail }) => ({
      rule,
      category: categoryOf(report, { rule }),
      severity,
      message,
      file: relativePath(cwd, file),
      line,
      column,
      endLine,
      endColumn,
      fix,
      ...(detail !== undefined && { detail })
    }))
    .sort((a, b) => compareText(a.file, b.file))
  const skipped = report.skipped.map(({ file, reason }) => ({ file: relativePath(cwd, file), reason }))
  const accepted = report.accepted?.length ?? 0
  const { hiddenWarnings = 0 } = report
  const summary = {
    files: report.files,
    errors,
    warnings,
    ...(accepted > 0 && { accepted }),
    ...(hiddenWarnings > 0 && { hiddenWarnings })
  }
  return { version: 1 as const, findings, skipped, summary }
}

export const json: Render = (report, { cwd }) => `${printableJson(jsonReport(report, cwd), 2)}\n`

export const jsonStatistics: Render = (report, { cwd }) => {
  const { version, skipped, summary } = jsonReport(report, cwd)
  return `${printableJson({ version, statistics: countsByRule(report), skipped, summary }, 2)}\n`
}
