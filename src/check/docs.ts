import * as Effect from "effect/Effect"
import type { FileError } from "../core/errors.ts"
import type { Finding, Skipped } from "../core/finding.ts"
import type { DriftRequest } from "../drift/findings.ts"
import type { SettingsLookup } from "../scan/job.ts"

export interface DocsOutcome {
  readonly findings: ReadonlyArray<Finding>
  readonly failures: ReadonlyArray<FileError>
  readonly unverified: ReadonlyArray<Skipped>
  readonly anchors: number
}

export const noDocs: DocsOutcome = { findings: [], failures: [], unverified: [], anchors: 0 }

/** Drift's findings, at the severity that the config gives `doc-drift` for each doc. */
export const checkDocs = Effect.fnUntraced(function* (request: DriftRequest, settingsOf: SettingsLookup) {
  const { driftFindings } = yield* Effect.promise(() => import("../drift/findings.ts"))
  const outcome = yield* driftFindings(request)
  const findings: Array<Finding> = []
  for (const finding of outcome.findings) {
    const severity = (yield* settingsOf(finding.file)).severities[finding.rule]
    if (severity) findings.push({ ...finding, severity })
  }
  const docs: DocsOutcome = {
    findings,
    failures: outcome.failures,
    unverified: outcome.unverified.map(({ file, reason }) => ({ file, reason, failed: false })),
    // With the rule off, stale anchors go unreported, and so must not be counted as fresh.
    anchors: findings.length < outcome.findings.length ? 0 : outcome.anchors
  }
  return docs
})
