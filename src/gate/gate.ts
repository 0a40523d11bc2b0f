import * as Effect from "effect/Effect"
import { compareWithBaselines } from "../baseline/compare.ts"
import { noteReach, REACH } from "../launch/reach.ts"
import { compareText, relativePath } from "../project/paths.ts"
import { plural } from "../report/printable.ts"
import type { Report } from "../report/report.ts"
import type { Finding } from "../scan/finding.ts"
import { checkDocs, noDocs } from "./docs.ts"
import { failed, type SurveyOptions, takeSurvey } from "./survey.ts"

export interface GateOptions extends SurveyOptions {
  /** Also check the docs, where the project has a lock or anchors. */
  readonly drift?: boolean
  /** For the report to pass on. */
  readonly remarks?: ReadonlyArray<string>
}

const inReportOrder = (a: Finding, b: Finding): number =>
  compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.rule, b.rule)

function leftOutRemarks([first, ...others]: ReadonlyArray<string>): Array<string> {
  if (first === undefined) return []
  const named = `${relativePath(process.cwd(), first)} ${others.length > 0 ? `and ${plural(others.length, "other file")} were` : "was"}`
  return [`${named} not scanned: efflint leaves out what the config ignores, hidden folders, node_modules and reference clones.`]
}

/** Judges the files under `paths`. Every command that reports findings gets them here. */
export const runGate = Effect.fnUntraced(function* (options: GateOptions) {
  const survey = yield* takeSurvey(options)
  const { selection, settingsOf } = survey
  const compared = (yield* compareWithBaselines(survey)).flatMap(({ findings }) => findings)
  const fresh = compared.flatMap(({ finding, acceptedAs }) => (acceptedAs ? [] : finding))
  const docs = options.drift ? yield* checkDocs(selection, settingsOf) : noDocs
  const report: Report = {
    findings: [...fresh, ...docs.findings].sort(inReportOrder),
    skipped: [...survey.skipped, ...docs.failures.map(failed), ...docs.unverified].sort((a, b) => compareText(a.file, b.file)),
    anchors: docs.anchors,
    files: survey.judged,
    sourceFiles: survey.results.size,
    accepted: compared.flatMap(({ finding, acceptedAs }) => (acceptedAs ? finding : [])),
    changesOnly: selection.changed !== undefined,
    remarks: [...(options.remarks ?? []), ...leftOutRemarks(selection.leftOut)],
    rules: survey.rules
  }
  noteReach(report.findings.length > 0 ? REACH.found : report.files > 0 ? REACH.scanned : REACH.nothing)
  return report
})
