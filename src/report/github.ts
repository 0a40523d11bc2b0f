import { relativePath } from "../project/paths.ts"
import type { Finding } from "../scan/finding.ts"
import { messageWithFix } from "./ci.ts"
import { clip } from "./layout.ts"
import { printable } from "./printable.ts"
import type { Render } from "./report.ts"

/** GitHub keeps 4,096 characters. */
const MAX_MESSAGE = 4000

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent))

const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent)

function annotation(level: string, properties: Readonly<Record<string, string | number>>, message: string): string {
  const listed = Object.entries(properties).map(([key, value]) => `${key}=${escapeProperty(String(value))}`)
  return `::${level} ${listed.join(",")}::${escapeData(clip(message, MAX_MESSAGE))}\n`
}

function annotate(finding: Finding, root: string): string {
  const { severity, rule, line, endLine, column, endColumn, detail } = finding
  // GitHub refuses columns on a range of several lines.
  const columns = line === endLine ? { col: column, endColumn } : {}
  const message = messageWithFix(finding) + (detail ? `\n${detail.trimEnd()}` : "")
  return annotation(severity, { file: relativePath(root, finding.file), line, endLine, ...columns, title: rule }, message)
}

/** Workflow commands, which GitHub Actions shows on the diff. It keeps only the first few, so skipped files lead. */
export const github: Render = ({ findings, skipped }, { root }) =>
  [
    ...skipped.map(({ file, reason, failed }) =>
      annotation(failed ? "error" : "warning", { file: relativePath(root, file), title: "not checked in full" }, reason)
    ),
    ...findings.map((finding) => annotate(finding, root))
  ].join("")
