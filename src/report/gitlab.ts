import { relativePath } from "../core/paths.ts"
import { printableJson } from "../core/printable.ts"
import { messageWithFix, uniqueFingerprints } from "./ci.ts"
import type { Render } from "./report.ts"

/** A GitLab Code Quality report. It has no place for a skipped file, so that becomes an issue on the file's first line. */
export const gitlab: Render = ({ findings, skipped }, { root }) => {
  const issues = [
    ...findings.map((finding) => ({
      ...finding,
      description: messageWithFix(finding),
      severity: finding.severity === "error" ? "major" : "minor"
    })),
    ...skipped.map(({ file, reason, failed }) => ({
      file,
      line: 1,
      endLine: 1,
      rule: "skipped-file",
      fingerprint: "skipped-file",
      description: `Not checked in full: ${reason}`,
      severity: failed ? "blocker" : "info"
    }))
  ]
  const fingerprints = uniqueFingerprints(issues, root)
  const report = issues.map(({ description, rule, severity, file, line, endLine }, index) => ({
    description,
    check_name: rule,
    fingerprint: fingerprints[index],
    severity,
    location: { path: relativePath(root, file), lines: { begin: line, end: endLine } }
  }))
  return `${printableJson(report, 2)}\n`
}
