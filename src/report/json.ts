import { compareText, relativePath } from "../project/paths.ts"
import { printableJson } from "./printable.ts"
import { countOf, type Render } from "./report.ts"

/** A contract: fields may be added, and never change. */
export const json: Render = (report, { cwd }) => {
  const { errors, warnings } = countOf(report.findings)
  const findings = report.findings
    .map(({ rule, severity, message, file, line, column, endLine, endColumn, fix, detail }) => ({
      rule,
      severity,
      message,
      file: relativePath(cwd, file),
      line,
      column,
      endLine,
      endColumn,
      fix,
      detail
    }))
    .sort((a, b) => compareText(a.file, b.file))
  const skipped = report.skipped.map(({ file, reason }) => ({ file: relativePath(cwd, file), reason }))
  const summary = { files: report.files, errors, warnings, accepted: report.accepted?.length || undefined }
  return `${printableJson({ version: 1, findings, skipped, summary }, 2)}\n`
}
