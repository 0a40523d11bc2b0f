import * as Effect from "effect/Effect"
import type { Finding } from "../core/finding.ts"
import { compareText, relativePath } from "../core/paths.ts"
import { plural } from "../core/printable.ts"
import { noteWarmth, WARMTH } from "../platform/warm-up.ts"
import type { Report } from "../report/report.ts"
import { GATE_WEAKENED } from "../rules/checks.ts"
import { type Compared, compareWithBaselines } from "./baseline-compare.ts"
import { checkDocs, noDocs } from "./docs.ts"
import { failed, type ProjectScan, type ProjectScanOptions, scanProject } from "./scan-project.ts"

export interface GateOptions extends ProjectScanOptions {
  /** Also check the docs, where the project has a lock or anchors. */
  readonly drift?: boolean
  /** False reports what a baseline accepts as well. */
  readonly baseline?: boolean
  /** For the report to pass on. */
  readonly remarks?: ReadonlyArray<string>
}

const inReportOrder = (a: Finding, b: Finding): number =>
  compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.rule, b.rule)

function leftOutRemarks([first, ...others]: ReadonlyArray<string>): Array<string> {
  if (first === undefined) return []
  const named = `${relativePath(process.cwd(), first)} ${others.length > 0 ? `and ${plural(others.length, "other file")} were` : "was"}`
  return [
    `${named} not scanned: efflint leaves out what the config ignores, hidden folders, node_modules and reference clones.`
  ]
}

const weakeningsIn = Effect.fnUntraced(function* ({ selection, results }: ProjectScan, options: GateOptions) {
  const { paths, changed } = selection
  const { changes, preset, only = [], drift = false } = options
  const isWanted = only.length === 0 || only.includes(GATE_WEAKENED)
  if (changes === undefined || changed === undefined || !isWanted) return { findings: [], remarks: [] }
  const { findWeakenings } = yield* Effect.promise(() => import("./weakening/compare.ts"))
  return yield* findWeakenings({ paths, changes, changed, results, preset, only, drift })
})

/** Judges the files under `paths`. Every command that reports findings gets them here. */
export const runGate = Effect.fnUntraced(function* (options: GateOptions) {
  const scanned = yield* scanProject(options)
  const { selection, settingsOf } = scanned
  const compared: ReadonlyArray<Compared> =
    options.baseline === false
      ? [...scanned.results.values()].flatMap(({ findings }) => findings.map((finding) => ({ finding })))
      : (yield* compareWithBaselines(scanned)).flatMap(({ findings }) => findings)
  const fresh = compared.flatMap(({ finding, acceptedAs }) => (acceptedAs ? [] : finding))
  const docs = options.drift ? yield* checkDocs(selection, settingsOf) : noDocs
  const weakenings = yield* weakeningsIn(scanned, options)
  const report: Report = {
    findings: [...fresh, ...docs.findings, ...weakenings.findings].sort(inReportOrder),
    skipped: [...scanned.skipped, ...docs.failures.map(failed), ...docs.unverified].sort((a, b) =>
      compareText(a.file, b.file)
    ),
    anchors: docs.anchors,
    files: scanned.judged,
    sourceFiles: scanned.results.size,
    accepted: compared.flatMap(({ finding, acceptedAs }) => (acceptedAs ? finding : [])),
    changesOnly: selection.changed !== undefined,
    remarks: [...(options.remarks ?? []), ...leftOutRemarks(selection.leftOut), ...weakenings.remarks],
    rules: scanned.rules
  }
  noteWarmth(report.findings.length > 0 ? WARMTH.found : report.files > 0 ? WARMTH.scanned : WARMTH.nothing)
  return report
})
