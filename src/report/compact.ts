import { relativePath } from "../core/paths.ts"
import { printable } from "../core/printable.ts"
import { fixLabel, type Render } from "./report.ts"

/** One line a finding and nothing else, as editors and `grep` like it. */
export const compact: Render = ({ findings }, { cwd }) =>
  findings
    .map((finding) => {
      const { file, line, column, severity, rule, message } = finding
      return `${printable(`${relativePath(cwd, file)}:${line}:${column}: ${severity} ${rule}: ${message}`)}${fixLabel(finding)}\n`
    })
    .join("")
