import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Runtime from "effect/Runtime"
import { Disk, readText, type StoredText } from "../project/disk.adapter.ts"
import type { FileError } from "../project/errors.ts"
import type { Skipped } from "../report/report.ts"
import type { SettingsLookup } from "../scan/settings.ts"
import { MAX_FILE_BYTES } from "../scan/sources.ts"
import { recording } from "./availability.ts"
import { UNREADABLE } from "./codemod.ts"
import { fixText, type Proposer } from "./fix-text.ts"
import { isLinkedElsewhere } from "./peek.adapter.ts"
import { store } from "./store.ts"

export interface FixFilesOptions {
  readonly settingsOf: SettingsLookup
  readonly unsafe: boolean
  /** Whether a file that receives code is to be fixed in its turn. Absent where no file may change but those given. */
  readonly covers?: ((file: string, isNew: boolean) => boolean) | undefined
  readonly proposer?: Proposer | undefined
}

export interface Fixed {
  /** The rule of each fix, by file. A file that only received code has none. */
  readonly applied: ReadonlyMap<string, ReadonlyArray<string>>
  readonly created: ReadonlySet<string>
  /** Files that were left alone, and fixes that were dropped. */
  readonly skipped: ReadonlyArray<Skipped>
}

const readIfFile = Effect.fnUntraced(function* (file: string) {
  const kind = yield* (yield* Disk).kind(file)
  return kind === undefined || kind === "directory" ? undefined : yield* readText(file, MAX_FILE_BYTES)
})

const fixFile = Effect.fnUntraced(function* (file: string, { settingsOf, unsafe, covers, proposer }: FixFilesOptions) {
  const own = yield* readText(file, MAX_FILE_BYTES)
  const read = new Map<string, StoredText | undefined>([[file, own]])
  const run = Runtime.runSync(yield* Effect.runtime<Disk>())
  const { peek, seen } = recording((other) =>
    Either.match(run(Effect.either(readIfFile(other))), {
      onLeft: () => UNREADABLE,
      onRight: (stored) => (read.has(other) ? read : read.set(other, stored)).get(other)?.text
    })
  )
  const job = { file, text: own.text, settings: yield* settingsOf(file) }
  const fixed = fixText(job, { unsafe, proposer, peek: covers && !isLinkedElsewhere(file) ? peek : undefined })
  yield* store(file, fixed.texts, read)
  return { ...fixed, consulted: seen, created: [...fixed.texts.keys()].filter((written) => !read.get(written)) }
})

/** Signal handlers run only when the event loop turns, which is here: between two files. */
const allowInterrupt = Effect.async<void>((resume) => void setImmediate(() => resume(Effect.void)))

/** Fixes each file through `Disk`, and again whenever another that it depends on changes, so that a second run has nothing to do. */
export const fixFiles = Effect.fnUntraced(function* (files: Iterable<string>, options: FixFilesOptions) {
  const applied = new Map<string, ReadonlyArray<string>>()
  const created = new Set<string>()
  const skipped = new Map<string, Skipped>()
  const dependents = new Map<string, Set<string>>()
  const skip = (file: string, reason: string, failed: boolean): void => void skipped.set(`${file} ${reason}`, { file, reason, failed })
  const giveUp = ({ file, reason }: FileError): Effect.Effect<void> => Effect.sync(() => skip(file, reason, true))

  const pending = new Set(files)
  for (const file of pending) {
    pending.delete(file)
    yield* allowInterrupt
    const outcome = yield* Effect.catchTag(fixFile(file, options), "FileError", giveUp)
    if (!outcome) continue
    for (const { rule, line } of outcome.dropped) skip(file, `the ${rule} fix near line ${line} would add a syntax error, so it was dropped`, false)
    for (const made of outcome.created) created.add(made)
    for (const changed of outcome.texts.keys()) {
      applied.set(changed, [...(applied.get(changed) ?? []), ...(changed === file ? outcome.applied : [])])
      for (const dependent of dependents.get(changed) ?? []) pending.add(dependent)
      dependents.delete(changed)
      if (changed !== file && options.covers?.(changed, created.has(changed))) pending.add(changed)
    }
    for (const other of outcome.consulted.keys()) dependents.set(other, (dependents.get(other) ?? new Set<string>()).add(file))
  }
  const fixed: Fixed = { applied, created, skipped: [...skipped.values()] }
  return fixed
})
