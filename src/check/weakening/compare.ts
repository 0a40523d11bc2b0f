import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as path from "node:path"
import { BASELINE_FILE } from "../../baseline/file.ts"
import type { Finding, Severity } from "../../core/finding.ts"
import { isWithin } from "../../core/paths.ts"
import { LOCK_FILE } from "../../drift/lock.ts"
import { Disk } from "../../platform/disk.adapter.ts"
import { GATE_WEAKENED } from "../../rules/checks.ts"
import type { FileResult } from "../../scan/job.ts"
import { mentionsSuppression } from "../../scan/suppressions.ts"
import { baseCommits, type Changes, differingFrom, repositoryOf } from "../../workspace/changes.ts"
import { Projects } from "../../workspace/projects.ts"
import { sourceFiles } from "../../workspace/sources.ts"
import type { RuleChoice } from "../settings.ts"
import { grownBaselines } from "./baseline.ts"
import { type Change, changeSince, existsOn, textOn } from "./change.ts"
import { laxerRoles } from "./roles.ts"
import { laxerSettings, maySetGate } from "./settings.ts"
import { newSuppressions } from "./suppressions.ts"
import { newWaivers, WAIVER } from "./waivers.ts"
import { findingOf, type Weakening } from "./weakening.ts"

export interface WeakeningRequest extends RuleChoice {
  readonly paths: ReadonlyArray<string>
  readonly changes: Changes
  readonly changed: ReadonlySet<string>
  /** What the run found in the changed files. */
  readonly results: ReadonlyMap<string, FileResult>
  readonly drift: boolean
}

export interface WeakeningOutcome {
  readonly findings: ReadonlyArray<Finding>
  /** What could not be compared. */
  readonly remarks: ReadonlyArray<string>
}

const isGateFile = (file: string): boolean =>
  maySetGate(file) || [BASELINE_FILE, LOCK_FILE].includes(path.basename(file))

/** A hook names the changed files. A config, a baseline or a lock among them stands for its whole project. */
const pathsIn = Effect.fnUntraced(function* (top: string, { paths, changed }: WeakeningRequest) {
  const projects = yield* Projects
  const given = paths.filter((file) => isWithin(top, file))
  const named = given.filter((file) => changed.has(file) && isGateFile(file))
  const roots = yield* Effect.forEach(named, (file) => Effect.map(projects.of(path.dirname(file)), ({ root }) => root))
  return [...new Set([...given, ...roots.map((root) => (isWithin(top, root) ? root : top))])]
})

/** Most changes only edit code, and so cost no look at the earlier commit. */
const mayWeaken = Effect.fnUntraced(function* (file: string, { results }: WeakeningRequest) {
  if (isGateFile(file) || results.get(file)?.inferredRole) return true
  if (!sourceFiles.matches(file)) return false
  const side = { disk: yield* Disk }
  const text = yield* textOn(side, file)
  return mentionsSuppression(text) || text.includes(WAIVER) || !(yield* existsOn(side, file))
})

/** The stricter of the two sides decides, so that a change cannot excuse itself. */
const severityOf = Effect.fnUntraced(function* (
  { before, after, formerName }: Change,
  { file, about = file }: Weakening
) {
  const levels: Array<Severity | undefined> = []
  for (const one of [file, about]) {
    for (const settings of [before.settingsOf(formerName(one)), after.settingsOf(one)])
      levels.push(Either.getOrUndefined(yield* Effect.either(settings))?.severities[GATE_WEAKENED])
  }
  return levels.includes("error") ? "error" : levels.find((level) => level !== undefined)
})

const docsIn = (change: Change) =>
  Effect.flatMap(
    Effect.promise(() => import("./docs.ts")),
    ({ unreviewedDocs }) => unreviewedDocs(change)
  )

const compare = Effect.fnUntraced(function* (change: Change, { results, drift, only = [] }: WeakeningRequest) {
  const inferredRoles = new Map(
    [...results].flatMap(([file, { inferredRole }]) => (inferredRole ? [[file, inferredRole]] : []))
  )
  const parts = [
    newSuppressions(change),
    newWaivers(change),
    laxerSettings(change),
    laxerRoles(change, inferredRoles),
    grownBaselines(change),
    ...(drift ? [docsIn(change)] : [])
  ]
  const findings: Array<Finding> = []
  const faults: Array<string> = []
  for (const part of parts) {
    const outcome = yield* Effect.either<
      ReadonlyArray<Weakening>,
      { readonly message: string },
      Effect.Effect.Context<typeof part>
    >(part)
    if (Either.isLeft(outcome)) faults.push(outcome.left.message)
    for (const weakening of Either.getOrElse(outcome, () => [])) {
      const severity = (yield* severityOf(change, weakening)) ?? (only.includes(GATE_WEAKENED) ? "warning" : undefined)
      if (severity) findings.push({ ...findingOf(weakening), severity })
    }
  }
  return { findings, faults }
})

const identityOf = ({ file, line, fingerprint }: Finding): string => JSON.stringify([file, line, fingerprint])

/**
 * The ways in which the changes weaken the gate. A fault in the earlier commit, such as the broken config that the change
 * repairs, fails nothing.
 */
export const findWeakenings = Effect.fnUntraced(function* (request: WeakeningRequest) {
  const findings: Array<Finding> = []
  const faults = new Set<string>()
  for (const top of new Set(yield* Effect.forEach(request.paths, repositoryOf))) {
    if (top === undefined) continue
    const paths = yield* pathsIn(top, request)
    const files = new Set([...request.changed].filter((file) => isWithin(top, file)))
    if (!(yield* Effect.exists(files, (file) => mayWeaken(file, request)))) continue
    const bases = yield* baseCommits(top, request.changes)
    // In a merge, the changed files of the run are not all that differ from each parent.
    const [first, ...others] = yield* Effect.forEach(bases, (commit) =>
      (bases.length > 1 ? differingFrom(top, commit, request.changes) : Effect.succeed([])).pipe(
        Effect.flatMap((more) => changeSince(top, commit, { paths, files: new Set([...files, ...more]) }, request)),
        Effect.flatMap((change) => compare(change, request)),
        Effect.catchTag("FileError", ({ message }) => Effect.succeed({ findings: [], faults: [message] }))
      )
    )
    // A merge answers only for what neither of its parents did.
    const alsoIn = others.map((other) => new Set(other.findings.map(identityOf)))
    for (const finding of first?.findings ?? [])
      if (alsoIn.every((set) => set.has(identityOf(finding)))) findings.push(finding)
    for (const fault of first?.faults ?? []) faults.add(fault)
  }
  const remarks = [...faults].map(
    (fault) => `${GATE_WEAKENED} could not compare all of the change with its base commit: ${fault}`
  )
  const outcome: WeakeningOutcome = { findings, remarks }
  return outcome
})
