import type { Finding, Skipped } from "../core/finding.ts"
import { relativePath } from "../core/paths.ts"
import { printable } from "../core/printable.ts"
import { messageWithFix } from "./ci.ts"
import { clip } from "./layout.ts"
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
  const file = relativePath(root, finding.file)
  // GitHub refuses columns on a range of several lines.
  const columns = line === endLine ? { col: column, endColumn } : {}
  const message = messageWithFix(finding) + (detail ? `\n${detail.trimEnd()}` : "")
  return annotation(
    severity,
    { file, line, endLine, ...columns, title: rule },
    `${printable(file)}:${line}:${column}: ${rule}: ${message}`
  )
}

function annotateSkipped({ file, reason, failed }: Skipped, root: string): string {
  const [name, title] = [relativePath(root, file), "not checked in full"]
  return annotation(failed ? "error" : "warning", { file: name, title }, `${printable(name)}: ${title}: ${reason}`)
}

/**
 * Workflow commands, which GitHub Actions shows on the diff. It keeps only the first few, so skipped files lead. The log shows
 * no properties, so each message repeats its place.
 */
export const github: Render = ({ findings, skipped }, { root }) =>
  [...skipped.map((one) => annotateSkipped(one, root)), ...findings.map((one) => annotate(one, root))].join("")
