import * as Effect from "effect/Effect"
import { readText } from "../project/disk.adapter.ts"
import type { FileError } from "../project/errors.ts"
import type { FileResult } from "./job.ts"
import { scanText } from "./scan-text.ts"
import type { SettingsLookup } from "./settings.ts"
import { MAX_FILE_BYTES } from "./sources.ts"

export interface Scanned {
  readonly results: ReadonlyMap<string, FileResult>
  /** Files that could not be read. The others are scanned all the same. */
  readonly failures: ReadonlyArray<FileError>
}

export interface ScanOptions {
  readonly settingsOf: SettingsLookup
  readonly cache: boolean
  readonly onProgress: (done: number) => Effect.Effect<void>
}

export const scanFiles = Effect.fnUntraced(function* (files: ReadonlyArray<string>, { settingsOf, onProgress }: ScanOptions) {
  const results = new Map<string, FileResult>()
  const failures: Array<FileError> = []
  for (const file of files) {
    const settings = yield* settingsOf(file)
    yield* Effect.match(readText(file, MAX_FILE_BYTES), {
      onSuccess: ({ text }) => results.set(file, scanText({ file, text, settings })),
      onFailure: (error) => failures.push(error)
    })
    yield* onProgress(results.size + failures.length)
  }
  return { results, failures } satisfies Scanned
})
