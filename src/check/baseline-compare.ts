import * as Effect from "effect/Effect"
import * as path from "node:path"
import { type Baseline, type Entry, readBaseline } from "../baseline/file.ts"
import { contentOf, entryOf, IN_PLACE, MOVED, pair } from "../baseline/pairing.ts"
import type { FileError } from "../core/errors.ts"
import type { Finding } from "../core/finding.ts"
import { groupBy } from "../core/group-by.ts"
import { Disk } from "../platform/disk.adapter.ts"
import type { FileResult, SettingsLookup } from "../scan/job.ts"
import { Projects } from "../workspace/projects.ts"
import type { ProjectScan } from "./scan-project.ts"

export interface Compared {
  readonly finding: Finding
  /** The baseline's entry for it. A new finding has none. */
  readonly acceptedAs?: Entry | undefined
}

export interface Comparison {
  readonly baseline: Baseline
  readonly findings: ReadonlyArray<Compared>
}

/** The files that a run scanned, and how it would scan others. */
interface Scanned<R> {
  readonly results: ReadonlyMap<string, Pick<FileResult, "findings">>
  readonly settingsOf: SettingsLookup
  readonly scan: (files: ReadonlyArray<string>) => Effect.Effect<Pick<Scanned<R>, "results">, FileError, R>
}

/**
 * Those of the entries whose finding has surely left its file. The files that the run left out are scanned now, so that a
 * run on one file gives the verdict of a whole run.
 */
const vacated = Effect.fnUntraced(function* <R>(root: string, entries: ReadonlyArray<Entry>, scanned: Scanned<R>) {
  const disk = yield* Disk
  const byFile = groupBy(entries, ({ file }) => path.join(root, file))
  const present = new Set(yield* Effect.filter(byFile.keys(), (file) => Effect.map(disk.kind(file), Boolean)))
  const { results: more } = yield* scanned.scan([...present].filter((file) => !scanned.results.has(file)))
  const stayed = [...more.values()].flatMap(({ findings }) => findings.map((finding) => entryOf(root, finding)))
  const taken = new Set(pair(stayed, entries, IN_PLACE).values())

  const free = yield* Effect.forEach(byFile, ([file, listed]) => {
    if (!present.has(file)) return Effect.succeed(listed)
    if (!scanned.results.has(file) && !more.has(file)) return Effect.succeed([])
    return Effect.map(scanned.settingsOf(file), ({ severities }) =>
      listed.filter((entry) => entry.rule in severities && !taken.has(entry))
    )
  })
  return free.flat()
})

export const compareWith = Effect.fnUntraced(function* <R>(
  baseline: Baseline,
  findings: ReadonlyArray<Finding>,
  scanned: Scanned<R>
) {
  const { root } = baseline
  if (baseline.entries.length === 0 || findings.length === 0)
    return { baseline, findings: findings.map((finding): Compared => ({ finding })) }

  const found = findings.map((finding) => entryOf(root, finding))
  const codes = new Set(found.map(({ code }) => code))
  const relevant = baseline.entries.filter(({ code }) => codes.has(code))
  const inPlace = pair(found, relevant, IN_PLACE)
  const homeless = found.filter((entry) => !inPlace.has(entry))
  const [wanted, taken] = [new Set(homeless.map(contentOf)), new Set(inPlace.values())]
  const candidates = relevant.filter((entry) => wanted.has(contentOf(entry)) && !taken.has(entry))
  const moved = candidates.length === 0 ? undefined : pair(homeless, yield* vacated(root, candidates, scanned), MOVED)
  const acceptedAs = found.map((entry) => inPlace.get(entry) ?? moved?.get(entry))
  return { baseline, findings: findings.map((finding, index) => ({ finding, acceptedAs: acceptedAs[index] })) }
})

/** A scanned's findings against the baseline of each project that they lie in, and of the projects at `roots`. */
export const compareWithBaselines = Effect.fnUntraced(function* (
  scanned: ProjectScan,
  roots: ReadonlyArray<string> = []
) {
  const projects = yield* Projects
  const byRoot = new Map<string, Array<ReadonlyArray<Finding>>>(roots.map((root) => [root, []]))
  for (const [file, { findings }] of scanned.results) {
    const { root } = yield* projects.of(path.dirname(file))
    if (byRoot.has(root)) byRoot.get(root)?.push(findings)
    else byRoot.set(root, [findings])
  }
  const comparisons: Array<Comparison> = yield* Effect.forEach(byRoot, ([root, findings]) =>
    Effect.flatMap(readBaseline(root), (baseline) => compareWith(baseline, findings.flat(), scanned))
  )
  return comparisons
})
