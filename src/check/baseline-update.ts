import * as Effect from "effect/Effect"
import * as path from "node:path"
import { BASELINE_FILE, type Entry, writeBaseline } from "../baseline/file.ts"
import { entryOf } from "../baseline/pairing.ts"
import { groupBy } from "../core/group-by.ts"
import { isWithin } from "../core/paths.ts"
import { Disk } from "../platform/disk.adapter.ts"
import { Projects } from "../workspace/projects.ts"
import { type Comparison, compareWithBaselines } from "./baseline-compare.ts"
import { type ProjectScan, type ProjectScanOptions, scanProject } from "./scan-project.ts"

export interface UpdateOptions extends ProjectScanOptions {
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
const unjudged = Effect.fnUntraced(function* (
  root: string,
  entries: ReadonlyArray<Entry>,
  scanned: ProjectScan,
  { only = [] }: UpdateOptions
) {
  const [disk, project] = [yield* Disk, yield* (yield* Projects).of(root)]
  const skipped = new Set(scanned.skipped.map(({ file }) => file))
  const kept: Array<ReadonlyArray<Entry>> = []
  for (const [file, listed] of groupBy(entries, (entry) => path.join(root, entry.file))) {
    const result = scanned.results.get(file)
    const isCovered = scanned.selection.paths.some((given) => isWithin(given, file))
    const isGone = !result && isCovered && (project.ignores(file) || !(yield* disk.kind(file)))
    if (!isGone && (!result || skipped.has(file))) kept.push(listed)
    else if (!isGone || only.length > 0) {
      const { severities } = yield* scanned.settingsOf(file)
      // A rule that is off in this run may be on in another. One that no longer exists never will be.
      kept.push(listed.filter(({ rule }) => !(rule in severities) && (only.length > 0 || scanned.rules.has(rule))))
    }
  }
  return kept.flat()
})

const update = Effect.fnUntraced(function* (
  { baseline, findings }: Comparison,
  scanned: ProjectScan,
  options: UpdateOptions
) {
  const claimed = new Set(findings.flatMap(({ acceptedAs }) => acceptedAs ?? []))
  const kept = yield* unjudged(
    baseline.root,
    baseline.entries.filter((entry) => !claimed.has(entry)),
    scanned,
    options
  )
  const current = findings.flatMap(({ finding, acceptedAs }) => {
    if (options.prune && !acceptedAs) return []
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
  const scanned = yield* scanProject(options)
  const roots: Array<string> = []
  for (const given of options.paths) {
    roots.push((yield* projects.of((yield* disk.kind(given)) === "directory" ? given : path.dirname(given))).root)
  }
  const comparisons = yield* compareWithBaselines(scanned, roots)
  const isWanted = ({ baseline, findings }: Comparison): boolean =>
    baseline.stored !== undefined || (!options.prune && (findings.length > 0 || comparisons.length === 1))
  const updated = yield* Effect.forEach(comparisons.filter(isWanted), (comparison) =>
    update(comparison, scanned, options)
  )
  return { updated, skipped: scanned.skipped }
})
