import * as Effect from "effect/Effect"
import * as path from "node:path"
import { BASELINE_FILE, type Entry, readBaseline } from "../../baseline/file.ts"
import { entryOf, IN_PLACE, type Likeness, MOVED, pair } from "../../baseline/pairing.ts"
import type { Finding } from "../../core/finding.ts"
import { CONFIG_FILE } from "../../workspace/config.ts"
import { type Change, existsOn, findingsOn, on, type Side, textOn } from "./change.ts"

/** Entries of several baselines, and of both sides, are compared by the absolute name that their file had before. */
export const asEntry = ({ formerName }: Change, finding: Finding): Entry => ({
  ...entryOf(path.dirname(finding.file), finding),
  file: formerName(finding.file)
})

export const entriesAt = (side: Side, root: string) =>
  Effect.map(on(side, readBaseline(root)), ({ entries }) =>
    entries.map((entry): Entry => ({ ...entry, file: path.join(root, entry.file) }))
  )

export const HERE_OR_MOVED: ReadonlyArray<Likeness> = [...IN_PLACE, ...MOVED]

/** The entry that each finding answers to, for those that have one. */
export function entriesFor(
  change: Change,
  findings: ReadonlyArray<Finding>,
  entries: ReadonlyArray<Entry>,
  passes: ReadonlyArray<Likeness>
): Map<Finding, Entry> {
  const found = new Map(findings.map((finding) => [asEntry(change, finding), finding]))
  return new Map(
    [...pair([...found.keys()], entries, passes)].map(([own, entry]) => [found.get(own) as Finding, entry])
  )
}

/** Less those that a baseline had accepted before the change: the gate let them pass already. */
export const notYetAccepted = Effect.fnUntraced(function* (change: Change, findings: ReadonlyArray<Finding>) {
  const { before, formerName } = change
  const roots = new Set<string>()
  for (const { file } of findings) roots.add((yield* before.projects.of(path.dirname(formerName(file)))).root)
  const entries = (yield* Effect.forEach(roots, (root) => entriesAt(before, root))).flat()
  const accepted = entriesFor(change, findings, entries, IN_PLACE)
  return findings.filter((finding) => !accepted.has(finding))
})

/** Those whose code the change wrote. */
export const introduced = Effect.fnUntraced(function* (change: Change, findings: ReadonlyArray<Finding>) {
  const { before, files, formerName } = change
  const touched = findings.filter(({ file }) => files.has(file))
  const sources = yield* Effect.filter(new Set(touched.map(({ file }) => formerName(file))), (file) =>
    existsOn(before, file)
  )
  const earlier = (yield* findingsOn(before, sources)).map((finding) => asEntry(change, finding))
  const old = entriesFor(change, touched, earlier, HERE_OR_MOVED)
  return touched.filter((finding) => !old.has(finding))
})

/** A change that brings efflint to a project weakens nothing by what it lets the old code keep. */
export const hadGate = Effect.fnUntraced(function* ({ before }: Change, file: string) {
  const { root } = yield* before.projects.of(path.dirname(file))
  const settings = [before.projects.configFile ?? path.join(root, CONFIG_FILE), path.join(root, BASELINE_FILE)]
  return (
    (yield* Effect.exists(settings, (one) => existsOn(before, one))) ||
    /"efflint"\s*:/.test(yield* textOn(before, path.join(root, "package.json")))
  )
})
