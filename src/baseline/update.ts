import * as Effect from "effect/Effect"
import * as path from "node:path"
import { type Survey, type SurveyOptions, takeSurvey } from "../gate/survey.ts"
import { Disk } from "../project/disk.adapter.ts"
import { isWithin } from "../project/paths.ts"
import { Projects } from "../project/projects.ts"
import { groupBy } from "../report/report.ts"
import { type Comparison, compareWithBaselines } from "./compare.ts"
import { BASELINE_FILE, type Entry, writeBaseline } from "./file.ts"
import { entryOf } from "./pairing.ts"

export interface UpdateOptions extends SurveyOptions {
  /** Accept nothing new. */
  readonly prune: boolean
}

export interface Updated {
  /** Absolute. */
  readonly file: string
  readonly total: number
  readonly added: number
  readonly removed: number
  /** New findings that pruning left out. */
  readonly refused: number
}

/** Of the entries that no finding claimed, those that this run had no way to judge. */
const unjudged = Effect.fnUntraced(function* (root: string, entries: ReadonlyArray<Entry>, survey: Survey, { only = [] }: UpdateOptions) {
  const [disk, project] = [yield* Disk, yield* (yield* Projects).of(root)]
  const skipped = new Set(survey.skipped.map(({ file }) => file))
  const kept: Array<ReadonlyArray<Entry>> = []
  for (const [file, listed] of groupBy(entries, (entry) => path.join(root, entry.file))) {
    const result = survey.results.get(file)
    const isCovered = survey.selection.paths.some((given) => isWithin(given, file))
    const isGone = !result && isCovered && (project.ignores(file) || !(yield* disk.kind(file)))
    if (!isGone && (!result || skipped.has(file))) kept.push(listed)
    else if (!isGone || only.length > 0) {
      const { severities } = yield* survey.settingsOf(file)
      // A rule that is off in this run may be on in another. One that no longer exists never will be.
      kept.push(listed.filter(({ rule }) => !(rule in severities) && (only.length > 0 || survey.rules.has(rule))))
    }
  }
  return kept.flat()
})

const update = Effect.fnUntraced(function* ({ baseline, findings }: Comparison, survey: Survey, options: UpdateOptions) {
  const claimed = new Set(findings.flatMap(({ acceptedAs }) => acceptedAs ?? []))
  const kept = yield* unjudged(baseline.root, baseline.entries.filter((entry) => !claimed.has(entry)), survey, options)
  const current = findings.flatMap(({ finding, acceptedAs }) => {
    if (options.prune) return acceptedAs ?? []
    const entry = entryOf(baseline.root, finding)
    // An edit beside a finding is no reason to touch its line.
    return acceptedAs?.file === entry.file && acceptedAs.in === entry.in ? acceptedAs : entry
  })
  yield* writeBaseline(baseline, [...kept, ...current])
  const updated: Updated = {
    file: path.join(baseline.root, BASELINE_FILE),
    total: kept.length + current.length,
    added: current.length - claimed.size,
    removed: baseline.entries.length - claimed.size - kept.length,
    refused: findings.length - current.length
  }
  return updated
})

/** Brings the baseline of each project under `paths` up to date. Entries for other files and other rules stay. */
export const updateBaselines = Effect.fnUntraced(function* (options: UpdateOptions) {
  const [disk, projects] = [yield* Disk, yield* Projects]
  const survey = yield* takeSurvey(options)
  const roots: Array<string> = []
  for (const given of options.paths) {
    roots.push((yield* projects.of((yield* disk.kind(given)) === "directory" ? given : path.dirname(given))).root)
  }
  const comparisons = yield* compareWithBaselines(survey, roots)
  const isWanted = ({ baseline, findings }: Comparison): boolean =>
    baseline.stored !== undefined || (!options.prune && (findings.length > 0 || comparisons.length === 1))
  const updated = yield* Effect.forEach(comparisons.filter(isWanted), (comparison) => update(comparison, survey, options))
  return { updated, skipped: survey.skipped }
})
