import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver/node"
import { type Failure, FileError } from "../core/errors.ts"
import type { Finding } from "../core/finding.ts"
import { printable, printableLines } from "../core/printable.ts"
import { rangeOf, uriOf } from "./positions.ts"

/** A finding in code or in a doc. */
export type Shown = Omit<Finding, "fix">

const SOURCE = "efflint"

export const diagnosticOf = (finding: Shown): Diagnostic => ({
  range: rangeOf(finding),
  severity: finding.severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
  source: SOURCE,
  code: finding.rule,
  message: printableLines(finding.message),
  ...(finding.rule === "unused-suppression" && { tags: [DiagnosticTag.Unnecessary] })
})

const wholeLine = (line = 1): Diagnostic["range"] => rangeOf({ line, column: 1, endLine: line + 1, endColumn: 1 })

/** A file that shows nothing would pass for clean. */
export const notChecked = (failure: Failure): Diagnostic => ({
  range: wholeLine(),
  severity: DiagnosticSeverity.Warning,
  source: SOURCE,
  message: `This file was not checked. ${printable(failure.message)}`,
  ...(failure instanceof FileError && {
    relatedInformation: [
      { location: { uri: uriOf(failure.file), range: wholeLine(failure.line) }, message: printable(failure.reason) }
    ]
  })
})

/** For the file that is at fault, such as a config. */
export const faultOf = ({ line, reason }: FileError): Diagnostic => ({
  range: wholeLine(line),
  severity: DiagnosticSeverity.Error,
  source: SOURCE,
  message: printable(reason)
})
