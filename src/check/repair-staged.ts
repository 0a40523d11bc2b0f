import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { FileError } from "../core/errors.ts"
import { memoized } from "../core/memoized.ts"
import { relativePath } from "../core/paths.ts"
import { type Change, makeDraft } from "../fix/draft.ts"
import { mergeFix } from "../fix/merge.ts"
import { Disk, workingTree } from "../platform/disk.adapter.ts"
import { type GitIndex, readIndex } from "../platform/git-index.ts"
import { Git } from "../platform/git.adapter.ts"
import { repositoryOf } from "../workspace/changes.ts"
import { makeStaysInCommit, updateIndex } from "./commit.ts"
import { runGate } from "./gate.ts"
import { repair, type RepairOptions } from "./repair.ts"

interface Write {
  readonly file: string
  readonly bytes: Buffer
  readonly expected: Buffer | null
}

/** Checks that a change to staged content can be made in the working tree too, and gives the write that makes it, if any. */
const planFor = Effect.fnUntraced(function* ({ file, before, after }: Change) {
  const exists = (yield* workingTree.kind(file)) !== undefined
  if (before === null) {
    if (exists)
      return yield* new FileError({ file, reason: "a fix would add to it, but it is not staged; stage it first" })
    return { file, bytes: after, expected: null }
  }
  // Its deletion is an unstaged change like any other.
  if (!exists) return undefined
  const working = yield* workingTree.read(file)
  const merged = mergeFix(before, after, working)
  if (!merged)
    return yield* new FileError({
      file,
      reason: "a fix touches lines with unstaged changes, so it was left alone; stage or stash them"
    })
  // Writing it back as it is shows that it can be written, before any other file changes.
  yield* workingTree.write(file, working, { expected: working })
  return { file, bytes: merged, expected: working }
})

/** A line for `git update-index`, or none for a file that the index is not to hold. */
const indexLine = Effect.fnUntraced(function* ({ top, entries }: GitIndex, { file, before, after }: Change) {
  const [entry, name] = [entries.get(file), relativePath(top, file)]
  if (!entry && before !== null) return ""
  // Content that was read from the working tree has yet to pass git's filters.
  const filters = entry?.state === "differs" ? "--no-filters" : `--path=${name}`
  const object = yield* (yield* Git).run(top, ["hash-object", "-w", "--stdin", filters], after)
  return `${entry?.mode ?? "100644"} ${String(object).trim()}\t${name}\0`
})

/** Writes the working tree first, so that until the last step the index still holds all code as it was. */
const apply = Effect.fnUntraced(function* (changes: ReadonlyArray<Change>, writes: ReadonlyArray<Write>) {
  const indexOf = memoized(readIndex)
  const lines = new Map<string, string>()
  for (const change of changes) {
    const top = yield* repositoryOf(change.file)
    if (top !== undefined) lines.set(top, (lines.get(top) ?? "") + (yield* indexLine(yield* indexOf(top), change)))
  }
  for (const { file, bytes, expected } of writes) yield* workingTree.write(file, bytes, { expected })
  for (const [top, input] of lines) yield* updateIndex(top, ["--index-info"], input)
})

/**
 * Fixes what is in the index, stages exactly that, and makes the same changes in the working tree around its unstaged ones.
 * Fixes span files, so when one file cannot take its share, all are worked out again without it.
 */
export const repairStaged = Effect.fnUntraced(function* (options: RepairOptions) {
  const found = yield* runGate(options)
  const staysInCommit = yield* makeStaysInCommit(options.paths)
  const mayMove = (_from: string, to: string, isNew: boolean): boolean => staysInCommit(to, isNew)
  const refused = new Map<string, FileError>()
  for (;;) {
    const { disk, changes } = yield* makeDraft
    const write: Disk["Type"]["write"] = (file, bytes, how) =>
      Effect.flatMap(
        Effect.orElseSucceed(disk.realPath(file), () => file),
        (real) => refused.get(real) ?? disk.write(file, bytes, how)
      )
    const fixed = yield* Effect.provideService(repair(found, { ...options, mayMove }), Disk, { ...disk, write })
    const real = [...changes.values()].filter(({ before, after }) => !before?.equals(after))
    const plans = yield* Effect.forEach(real, (change) => Effect.either(planFor(change)))
    const failures = plans.filter(Either.isLeft)
    for (const { left } of failures) refused.set(left.file, left)
    if (failures.length > 0) continue
    yield* apply(
      real,
      plans.filter(Either.isRight).flatMap(({ right }) => right ?? [])
    )
    return fixed
  }
})
