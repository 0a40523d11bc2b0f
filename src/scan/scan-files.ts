import * as Effect from "effect/Effect"
import { decodeStored, Disk, workingTree } from "../project/disk.adapter.ts"
import { FileError } from "../project/errors.ts"
import { type FileResult, type Job, noFindings } from "./job.ts"
import { isBystander } from "./plan.ts"
import type { SettingsLookup } from "./settings.ts"
import { MAX_FILE_BYTES } from "./sources.ts"
import { makeThreads } from "./threads.adapter.ts"

export interface Scanned {
  readonly results: ReadonlyMap<string, FileResult>
  /** Files that could not be read, or are past a limit. The others are scanned all the same. */
  readonly failures: ReadonlyArray<FileError>
}

export interface ScanOptions {
  readonly settingsOf: SettingsLookup
  readonly cache: boolean
  readonly onProgress: (done: number) => Effect.Effect<void>
}

/** Fewer files are quicker to scan than a large project's cache is to load. */
const FEWEST_CACHED_FILES = 10

export const scanFiles = Effect.fnUntraced(function* (files: ReadonlyArray<string>, options: ScanOptions) {
  const [disk, threads] = [yield* Disk, yield* makeThreads]
  const isCached = options.cache && files.length >= FEWEST_CACHED_FILES
  const cache = isCached ? (yield* Effect.promise(() => import("./cache.adapter.ts"))).openCache(disk === workingTree) : undefined
  const results = new Map<string, FileResult>()
  const failures: Array<FileError> = []

  for (const [index, file] of files.entries()) {
    const settings = yield* options.settingsOf(file)
    const slot = cache?.slotOf(file, settings)
    if (slot?.untouched) {
      results.set(file, slot.untouched)
      continue
    }
    const onDone = (result: FileResult): void => {
      if (result.refused !== undefined) return void failures.push(new FileError({ file, reason: result.refused }))
      results.set(file, result)
      slot?.fill(result)
    }
    yield* disk.read(file, MAX_FILE_BYTES).pipe(
      Effect.flatMap((bytes) => {
        const known = slot?.resultFor(bytes)
        if (known) return Effect.succeed(void results.set(file, known))
        return Effect.flatMap(decodeStored(file, bytes), ({ text }) => {
          const job: Job = { file, text, settings }
          return isBystander(job) ? Effect.succeed(onDone(noFindings(false))) : threads.submit(job, onDone, files.length - index - 1)
        })
      }),
      Effect.catchTag("FileError", (error) => Effect.succeed(failures.push(error)))
    )
    yield* options.onProgress(results.size + failures.length)
  }
  yield* threads.finish
  cache?.save()
  return { results, failures } satisfies Scanned
}, Effect.scoped)
