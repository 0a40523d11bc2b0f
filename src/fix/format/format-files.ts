import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as os from "node:os"
import * as path from "node:path"
import { FileError } from "../../core/errors.ts"
import type { Skipped } from "../../core/finding.ts"
import { Disk } from "../../platform/disk.adapter.ts"
import { workingTreeReader } from "../../platform/file-reader.adapter.ts"
import { addsSyntaxError } from "../syntax-errors.ts"
import { type Formatter, formattersFor } from "./formatters.ts"
import { runFormatter, TIMED_OUT } from "./run.adapter.ts"

/** A file's bytes before any fix. A new file has none, and is always formatted. */
export type Original = Buffer | undefined

/** The characters that no layout adds or drops, with their counts. Sorting imports leaves them as they are. */
function substanceOf(bytes: Buffer): string {
  const counts = new Uint32Array(256)
  for (const byte of Buffer.from(bytes.toString("latin1").replace(/[^\w\x80-\xff]+/g, ""), "latin1"))
    counts[byte] = (counts[byte] ?? 0) + 1
  return counts.join()
}

type Run = typeof runFormatter

/** The fixed text as a formatter lays it out, or as it is where the original did not pass that formatter. */
const formatted = Effect.fnUntraced(function* (
  run: Run,
  formatter: Formatter,
  file: string,
  fixed: Buffer,
  original: Original
) {
  let failure: FileError | undefined
  for (const args of formatter.modes(file)) {
    const output = yield* Effect.either(run(formatter, args, file, fixed))
    failure = Either.isLeft(output) ? output.left : undefined
    if (Either.isLeft(output)) continue
    if (output.right.equals(fixed)) return fixed
    if (original) {
      const before = yield* Effect.either(run(formatter, args, file, original))
      if (Either.isLeft(before) || !before.right.equals(original)) continue
    }
    // Prettier and its kin lay out a call chain by how its arguments were broken, so a second pass can differ.
    const settled = yield* Effect.orElseSucceed(run(formatter, args, file, output.right), () => output.right)
    if (substanceOf(settled) === substanceOf(fixed) && !addsSyntaxError(file, fixed.toString(), settled.toString()))
      return settled
    failure = new FileError({
      file,
      reason: `it was fixed but not formatted, since ${formatter.name} changed more than its layout`
    })
  }
  return failure ? yield* failure : fixed
})

/** Runs the project's formatter on fixed files, through `Disk`. The fixes are written by now, so a failure loses nothing. */
export const formatFiles = Effect.fnUntraced(function* (originals: ReadonlyMap<string, Original>) {
  const disk = yield* Disk
  const byFolder = new Map<string, ReadonlyArray<Formatter>>()
  const stuck = new Map<string, FileError>()
  // A formatter that hangs is waited for once.
  const run: Run = (formatter, args, file, input) => {
    const earlier = stuck.get(formatter.program)
    if (earlier) return Effect.fail(new FileError({ file, reason: earlier.reason }))
    return Effect.tapError(runFormatter(formatter, args, file, input), (error) =>
      Effect.succeed(error.code === TIMED_OUT && stuck.set(formatter.program, error))
    )
  }
  const formatFile = Effect.fnUntraced(function* (file: string, original: Original) {
    const folder = path.dirname(file)
    // The formatter reads its config from the working tree, also under --staged.
    const formatters = byFolder.get(folder) ?? formattersFor(workingTreeReader, folder)
    byFolder.set(folder, formatters)
    for (const formatter of formatters) {
      const fixed = yield* disk.read(file)
      const output = yield* formatted(run, formatter, file, fixed, original)
      if (output !== fixed) yield* disk.write(file, output, { expected: fixed })
    }
  })
  const [failures] = yield* Effect.partition(originals, ([file, original]) => formatFile(file, original), {
    concurrency: os.availableParallelism()
  })
  return failures.map(({ file, reason }): Skipped => ({ file, reason, failed: false }))
})
