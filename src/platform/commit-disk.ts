import * as Effect from "effect/Effect"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { Disk, tooLarge } from "./disk.adapter.ts"
import { type IndexEntry, SYMLINK } from "./git-index.ts"
import { Git, gitText, records } from "./git.adapter.ts"
import { indexDisk } from "./index-disk.ts"

/** Splits the output of `git cat-file --batch`. An object that a partial clone lacks has no size, and no content. */
function blobsIn(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>()
  for (let at = 0; at < output.length;) {
    const start = output.indexOf("\n", at) + 1
    const [object = "", , size] = output.toString("latin1", at, start - 1).split(" ")
    if (size !== undefined) blobs.set(object, output.subarray(start, start + Number(size)))
    at = size === undefined ? start : start + Number(size) + 1
  }
  return blobs
}

/**
 * The disk as it was at a commit. It differs from the disk beneath in the `changed` files alone. Those of them that
 * `areReadTogether` come from one run of git, when the first is asked for.
 */
export const commitDisk = Effect.fnUntraced(function* (
  top: string,
  commit: string,
  changed: ReadonlySet<string>,
  areReadTogether: (file: string) => boolean
) {
  const git = yield* Git
  const entries = new Map<string, IndexEntry>()
  for (const record of records(yield* gitText(top, ["ls-tree", "-r", "-z", commit]))) {
    const tab = record.indexOf("\t")
    const [mode = "", , object = ""] = record.slice(0, tab).split(" ")
    const file = path.join(top, record.slice(tab + 1))
    entries.set(file, { mode, object, state: changed.has(file) ? "differs" : "same" })
  }
  const disk = yield* indexDisk({ top, entries, untracked: new Set([...changed].filter((file) => !entries.has(file))) })

  const batch = new Map(
    [...changed].filter(areReadTogether).flatMap((file) => {
      const entry = entries.get(file)
      return entry && entry.mode !== SYMLINK ? [[file, entry.object] as const] : []
    })
  )
  const blobs = yield* Effect.cached(
    Effect.map(git.run(top, ["cat-file", "--batch"], Buffer.from([...batch.values(), ""].join("\n"))), blobsIn)
  )
  return Disk.of({
    ...disk,
    read: Effect.fnUntraced(function* (file, maxBytes = Infinity) {
      const object = batch.get(file)
      const unreadable = ({ message }: { readonly message: string }): FileError =>
        new FileError({ file, reason: `cannot read it: ${message}` })
      const bytes = object === undefined ? undefined : (yield* Effect.mapError(blobs, unreadable)).get(object)
      if (bytes === undefined) return yield* disk.read(file, maxBytes)
      return bytes.length > maxBytes ? yield* tooLarge(file, maxBytes) : bytes
    })
  })
})
