import * as Effect from "effect/Effect"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { Disk, encodeFor, type StoredText } from "../platform/disk.adapter.ts"
import type { Encoding } from "../platform/encoding.ts"

const nonAscii = (text: string): number => text.replace(/\p{ASCII}+/gu, "").length

/** How to save a file that receives code from `origin`. Bytes of a legacy code page can be copied, but not translated. */
function encodingOf(origin: StoredText, stored: StoredText | undefined, text: string): Encoding | undefined {
  if (!stored) return origin.encoding
  const [from, to] = [origin.encoding, stored.encoding]
  if ((from.charset === "latin1") === (to.charset === "latin1") || nonAscii(text) === nonAscii(stored.text)) return to
  return to.charset === "utf8" && !to.bom && nonAscii(stored.text) === 0 ? from : undefined
}

/**
 * Writes the files of one fix, in the order given, each only if it still holds what was `read`. The file that gives up
 * code comes last, so whatever stops this leaves the code in two places, never in none.
 */
export const store = Effect.fnUntraced(function* (
  origin: string,
  texts: ReadonlyMap<string, string>,
  read: ReadonlyMap<string, StoredText | undefined>
) {
  const disk = yield* Disk
  const own = read.get(origin) as StoredText
  const writes = yield* Effect.forEach(texts, ([file, text]) => {
    const encoding = encodingOf(own, read.get(file), text)
    const reason = `its encoding differs from that of ${path.basename(origin)}, so no code was moved; save both as UTF-8`
    const bytes = encoding ? encodeFor(file, { text, encoding }) : Effect.fail(new FileError({ file, reason }))
    return Effect.map(bytes, (encoded) => disk.write(file, encoded, { expected: read.get(file)?.bytes ?? null }))
  })
  // Writing the origin back as it is shows that it can be written, before another file takes a copy of its code.
  if (writes.length > 1) yield* disk.write(origin, own.bytes, { expected: own.bytes })
  yield* Effect.all(writes, { concurrency: 1, discard: true })
})
