import * as Effect from "effect/Effect"
import { FileError } from "../core/errors.ts"
import { decodeStored, Disk, workingTree } from "../platform/disk.adapter.ts"
import { MAX_FILE_BYTES, readerOf } from "../platform/file-reader.adapter.ts"
import type { FileResult, FileSettings, SettingsLookup } from "../scan/job.ts"
import type { Slot } from "./cache/results.ts"
import { scanOnThreads } from "./threads.adapter.ts"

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

interface Pending {
  readonly file: string
  readonly settings: FileSettings
  readonly slot: Slot | undefined
}

/** Fewer files are quicker to scan than a large project's cache is to load. */
export const FEWEST_CACHED_FILES = 10

const cacheFor = Effect.fnUntraced(function* (file: string, settingsOf: SettingsLookup) {
  const { openCache } = yield* Effect.promise(() => import("./cache/results.ts"))
  return openCache(file.slice(0, -(yield* settingsOf(file)).path.length))
})

export const scanFiles = Effect.fnUntraced(function* (files: ReadonlyArray<string>, options: ScanOptions) {
  const disk = yield* Disk
  // The cache knows files by their stamps, which say nothing of another view of them, such as git's index.
  const isCached = options.cache && files.length >= FEWEST_CACHED_FILES && disk === workingTree
  const cache = isCached ? yield* cacheFor(files[0] as string, options.settingsOf) : undefined
  const results = new Map<string, FileResult>()
  const failures: Array<FileError> = []
  const pending: Array<Pending> = []
  for (const file of files) {
    const settings = yield* options.settingsOf(file)
    const slot = cache?.slotOf(file, settings)
    if (slot?.untouched) results.set(file, slot.untouched)
    else pending.push({ file, settings, slot })
  }

  const load = Effect.fnUntraced(
    function* ({ file, settings, slot }: Pending) {
      yield* options.onProgress(results.size + failures.length)
      const bytes = yield* disk.read(file, MAX_FILE_BYTES)
      const known = slot?.resultFor(bytes)
      if (known) return void results.set(file, known)
      const { text } = yield* decodeStored(file, bytes)
      const onDone = (result: FileResult): void => {
        if (result.refused !== undefined) return void failures.push(new FileError({ file, reason: result.refused }))
        results.set(file, result)
        slot?.fill(result)
      }
      return { job: { file, text, settings }, onDone }
    },
    Effect.catchTag("FileError", (error) => Effect.succeed(void failures.push(error)))
  )
  yield* scanOnThreads(pending, load, readerOf(disk), cache?.note)
  cache?.save()
  return { results, failures: failures.sort((a, b) => (a.file < b.file ? -1 : 1)) } satisfies Scanned
}, Effect.scoped)
