import * as Effect from "effect/Effect"
import * as path from "node:path"
import { Stdio } from "../cli/stdio.adapter.ts"
import type { FileError } from "../project/errors.ts"
import { compareText } from "../project/paths.ts"
import { Projects } from "../project/projects.ts"
import { plural } from "../report/printable.ts"
import { makeProgress } from "../report/progress.ts"
import type { Report, Skipped } from "../report/report.ts"
import { ruleDocs } from "../rules/catalog.ts"
import type { Finding } from "../scan/finding.ts"
import { scanFiles } from "../scan/scan-files.ts"
import { checkRuleIds, makeSettingsLookup, type RuleChoice } from "../scan/settings.ts"
import { checkDocs, noDocs } from "./docs.ts"
import { type FileChoice, selectFiles } from "./selection.ts"

export interface GateOptions extends RuleChoice, FileChoice {
  readonly cache: boolean
  /** Also check the docs, where the project has a lock or anchors. */
  readonly drift?: boolean
}

const inReportOrder = (a: Finding, b: Finding): number =>
  compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.rule, b.rule)

const failed = ({ file, line, reason }: FileError): Skipped => ({
  file,
  reason: line === undefined ? reason : `line ${line}: ${reason}`,
  failed: true
})

function readInPart(file: string, lines: ReadonlyArray<number>): Skipped {
  const more = lines.length > 3 ? ` and ${plural(lines.length - 3, "other")}` : ""
  const where = `${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, 3).join(", ")}${more}`
  return { file, reason: `the code at ${where} could not be parsed, so it may hide findings; the rest was scanned`, failed: false }
}

/** Judges the files under `paths`. Every command that reports findings gets them here. */
export const runGate = Effect.fnUntraced(function* (options: GateOptions) {
  const settingsOf = yield* makeSettingsLookup(options)
  const discovered = yield* selectFiles(options)
  // A broken config is refused even when there is no file to apply it to.
  if (discovered.files.length === 0) yield* Effect.flatMap(Projects, ({ of }) => Effect.flatMap(of(path.resolve()), checkRuleIds))

  const progress = makeProgress(yield* Stdio, discovered.files.length)
  const { results, failures } = yield* scanFiles(discovered.files, { settingsOf, cache: options.cache, onProgress: progress.show }).pipe(
    Effect.ensuring(progress.clear)
  )
  const partial = [...results].flatMap(([file, { unreadLines }]) => (unreadLines.length > 0 ? [readInPart(file, unreadLines)] : []))
  const docs = options.drift ? yield* checkDocs(discovered, settingsOf) : noDocs
  const skipped = [...[...discovered.failures, ...failures, ...docs.failures].map(failed), ...partial, ...docs.unverified]
  const report: Report = {
    findings: [...[...results.values()].flatMap(({ findings }) => findings), ...docs.findings].sort(inReportOrder),
    skipped: skipped.sort((a, b) => compareText(a.file, b.file)),
    anchors: docs.anchors,
    files: [...results.values()].filter(({ inScope, findings }) => inScope || findings.length > 0).length,
    sourceFiles: discovered.files.length,
    changesOnly: discovered.changed !== undefined,
    rules: ruleDocs
  }
  return report
})
