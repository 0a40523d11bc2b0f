import * as Effect from "effect/Effect"
import { FileError } from "../core/errors.ts"
import type { Skipped } from "../core/finding.ts"
import { Disk, readText, type StoredText } from "../platform/disk.adapter.ts"
import { MAX_FILE_BYTES, readerOf } from "../platform/file-reader.adapter.ts"
import type { SettingsLookup } from "../scan/job.ts"
import { type Dependency, recording } from "../semantic/modules/dependencies.ts"
import { makeProject } from "../semantic/project.ts"
import { fixText, type Proposer } from "./fix-text.ts"
import type { Original } from "./format/format-files.ts"
import { type Overlay, overlayOn } from "./overlay.ts"
import { store } from "./store.ts"

export interface FixFilesOptions {
  readonly settingsOf: SettingsLookup
  readonly unsafe: boolean
  /** Whether a file that receives code is to be fixed in its turn. Absent where no file may change but those given. */
  readonly covers?: ((file: string, isNew: boolean) => boolean) | undefined
  /** Whether the commit under way could hold both ends of a move. Absent outside a commit. */
  readonly mayMove?: ((from: string, to: string, isNew: boolean) => boolean) | undefined
  readonly proposer?: Proposer | undefined
}

export interface Fixed {
  /** The rule of each fix, by file. A file that only received code has none. */
  readonly applied: ReadonlyMap<string, ReadonlyArray<string>>
  readonly created: ReadonlySet<string>
  /** The files that code moved from or to. */
  readonly moved: ReadonlySet<string>
  /** Files that were left alone, and fixes that were dropped. */
  readonly skipped: ReadonlyArray<Skipped>
  /** By each file that changed. */
  readonly originals: ReadonlyMap<string, Original>
}

const BARRED_MOVE =
  'this commit could not hold both ends of a move to another file; run "efflint fix", "git add" both files, and commit again'

const readIfFile = Effect.fnUntraced(function* (file: string) {
  const kind = yield* (yield* Disk).kind(file)
  return kind === undefined || kind === "directory" ? undefined : yield* readText(file, MAX_FILE_BYTES)
})

const fixFile = Effect.fnUntraced(function* (
  file: string,
  options: FixFilesOptions,
  created: ReadonlySet<string>,
  overlay: Overlay
) {
  const { settingsOf, unsafe, covers, mayMove = () => true, proposer } = options
  const own = yield* readText(file, MAX_FILE_BYTES)
  const dependencies = new Set<Dependency>()
  const job = {
    file,
    text: own.text,
    settings: yield* settingsOf(file),
    project: recording(overlay.project, dependencies)
  }
  const whole = fixText(job, { unsafe, proposer, acrossFiles: covers !== undefined })
  const barred = [...whole.replaced].some(([to, text]) => !mayMove(file, to, created.has(to) || text === undefined))
  const fixed = barred ? fixText(job, { unsafe, proposer }) : whole
  const read = new Map<string, StoredText | undefined>([[file, own]])
  for (const [other, text] of fixed.replaced) {
    read.set(other, yield* readIfFile(other))
    if (read.get(other)?.text !== text)
      return yield* new FileError({ file: other, reason: "it changed after efflint read it, so it was left alone" })
  }
  yield* store(file, fixed.texts, read)
  for (const [written, text] of fixed.texts) overlay.set(written, text, !read.get(written))
  const originalOf = (written: string): Original => read.get(written)?.bytes
  return {
    ...fixed,
    barred,
    originalOf,
    dependencies,
    created: [...fixed.texts.keys()].filter((written) => !read.get(written))
  }
})

/** Signal handlers run only when the event loop turns, which is here: between two files. */
const allowInterrupt = Effect.async<void>((resume) => void setImmediate(() => resume(Effect.void)))

/** Fixes each file through `Disk`, and again whenever another that it depends on changes, so that a second run has nothing to do. */
export const fixFiles = Effect.fnUntraced(function* (files: Iterable<string>, options: FixFilesOptions) {
  const applied = new Map<string, ReadonlyArray<string>>()
  const created = new Set<string>()
  const moved = new Set<string>()
  const originals = new Map<string, Original>()
  const skipped = new Map<string, Skipped>()
  const dependents = new Map<Dependency, Set<string>>()
  const skip = (file: string, reason: string, failed: boolean): void =>
    void skipped.set(`${file} ${reason}`, { file, reason, failed })
  const giveUp = ({ file, reason }: FileError): Effect.Effect<void> => Effect.sync(() => skip(file, reason, true))

  const overlay = overlayOn(makeProject(readerOf(yield* Disk)))
  const pending = new Set(files)
  for (const file of pending) {
    pending.delete(file)
    yield* allowInterrupt
    const outcome = yield* Effect.catchTag(fixFile(file, options, created, overlay), "FileError", giveUp)
    if (!outcome) continue
    for (const { rule, line } of outcome.dropped)
      skip(file, `the ${rule} fix near line ${line} would add a syntax error, so it was dropped`, false)
    if (outcome.barred) skip(file, BARRED_MOVE, false)
    for (const made of outcome.created) created.add(made)
    for (const changed of outcome.texts.keys()) {
      if (!originals.has(changed)) originals.set(changed, outcome.originalOf(changed))
      applied.set(changed, [...(applied.get(changed) ?? []), ...(changed === file ? outcome.applied : [])])
      for (const dependent of dependents.get(`path ${changed}`) ?? []) pending.add(dependent)
      dependents.delete(`path ${changed}`)
      if (changed !== file) moved.add(file).add(changed)
      if (changed !== file && options.covers?.(changed, created.has(changed))) pending.add(changed)
    }
    for (const other of outcome.dependencies)
      dependents.set(other, (dependents.get(other) ?? new Set<string>()).add(file))
  }
  const fixed: Fixed = { applied, created, moved, originals, skipped: [...skipped.values()] }
  return fixed
})
