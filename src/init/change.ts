import * as Effect from "effect/Effect"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { ancestry } from "../core/paths.ts"
import { Disk, encodeFor, readTextIfExists, type StoredText } from "../platform/disk.adapter.ts"
import { utf8 } from "../platform/encoding.ts"
import { isDanglingLink, isReadOnly, move } from "./entries.adapter.ts"

/** One file that `init` will write. */
export interface Change {
  readonly file: string
  readonly purpose: string
  readonly before: StoredText | undefined
  readonly text: string
  readonly bytes: Buffer
  readonly executable?: boolean
  /** What is at `file` now is first renamed to this. */
  readonly moveTo?: string
}

/** What one part of the set-up comes to. */
export interface Outcome {
  readonly changes: ReadonlyArray<Change>
  /** What is left for the person to do. */
  readonly notes: ReadonlyArray<string>
}

export const nothing: Outcome = { changes: [], notes: [] }

export const note = (text: string): Outcome => ({ changes: [], notes: [text] })

export const combine = (outcomes: ReadonlyArray<Outcome>): Outcome => ({
  changes: outcomes.flatMap(({ changes }) => changes),
  notes: outcomes.flatMap(({ notes }) => notes)
})

export const lineEndOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? "\n"

/** Plans to replace a file's text, "" if there is none, with what `update` makes of it. Whatever would stop the write fails now. */
export const edit = Effect.fnUntraced(function* (
  file: string,
  purpose: string,
  update: (text: string) => Effect.Effect<string, FileError> | string
) {
  if (yield* isDanglingLink(file))
    return yield* new FileError({ file, reason: "it is a link to a file that does not exist" })
  const before = yield* readTextIfExists(file)
  const updated = update(before?.text ?? "")
  const text = typeof updated === "string" ? updated : yield* updated
  if (text === before?.text) return nothing
  if (yield* isReadOnly(file)) return yield* new FileError({ file, reason: "cannot write it: it is read-only" })
  const disk = yield* Disk
  for (const folder of ancestry(path.dirname(file))) {
    if ((yield* disk.kind(folder)) === "file")
      return yield* new FileError({ file: folder, reason: "it is a file, not a folder" })
  }
  const bytes = yield* encodeFor(file, { text, encoding: before?.encoding ?? utf8 })
  const outcome: Outcome = { changes: [{ file, purpose, before, text, bytes }], notes: [] }
  return outcome
})

export const apply = Effect.fnUntraced(function* ({ file, before, bytes, executable = false, moveTo }: Change) {
  const write = (yield* Disk).write(file, bytes, { expected: before?.bytes ?? null, executable })
  if (moveTo === undefined) return yield* write
  yield* move(file, moveTo)
  yield* Effect.tapError(write, () => move(moveTo, file))
})
