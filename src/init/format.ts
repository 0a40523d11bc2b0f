import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as path from "node:path"
import { formattersFor } from "../fix/format/formatters.ts"
import { runFormatter } from "../fix/format/run.adapter.ts"
import { encodeFor } from "../platform/disk.adapter.ts"
import { utf8 } from "../platform/encoding.ts"
import { workingTreeReader } from "../platform/file-reader.adapter.ts"
import type { Change } from "./change.ts"

const FORMATTED = /\.(?:jsonc?|ya?ml|md)$/

/**
 * A change as the project's own formatter lays it out, so that its format check still passes. A file that did not pass
 * before is not restyled. None is left where the layout was all that differed.
 */
export const formatted = Effect.fnUntraced(function* (change: Change) {
  const { file, before } = change
  let { text } = change
  for (const formatter of FORMATTED.test(file) ? formattersFor(workingTreeReader, path.dirname(file)) : []) {
    // A formatter may not know this kind of file.
    const layOut = (input: string): Effect.Effect<string | undefined> =>
      runFormatter(formatter, formatter.modes(file).at(-1) ?? [], file, Buffer.from(input)).pipe(
        Effect.map(String),
        Effect.option,
        Effect.map(Option.getOrUndefined)
      )
    const output = yield* layOut(text)
    if (output && output !== text && (!before || (yield* layOut(before.text)) === before.text)) text = output
  }
  if (text === change.text) return [change]
  if (text === before?.text) return []
  return [{ ...change, text, bytes: yield* encodeFor(file, { text, encoding: before?.encoding ?? utf8 }) }]
})
