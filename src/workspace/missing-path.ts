import * as Effect from "effect/Effect"
import * as path from "node:path"
import { UsageError } from "../core/errors.ts"
import { isWithin, relativePath } from "../core/paths.ts"
import { nearest } from "../core/spelling.ts"
import { Disk } from "../platform/disk.adapter.ts"

/** Fails for a path that does not exist, and suggests the nearest one that does. */
export const missingPath = Effect.fnUntraced(function* (missing: string) {
  const disk = yield* Disk
  let repaired = path.parse(missing).root
  for (const segment of missing.slice(repaired.length).split(path.sep)) {
    const siblings = yield* disk.list(repaired).pipe(Effect.catchTag("FileError", () => Effect.succeed([])))
    repaired = path.join(
      repaired,
      nearest(
        segment,
        siblings.map(({ name }) => name)
      ) ?? segment
    )
  }
  const shown = (file: string): string => (isWithin(process.cwd(), file) ? relativePath(process.cwd(), file) : file)
  const ending = (yield* disk.kind(repaired)) === undefined ? "." : `; did you mean "${shown(repaired)}"?`
  return yield* new UsageError({ message: `"${shown(missing)}" does not exist${ending}` })
})
