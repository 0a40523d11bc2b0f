// .gitignore files, for a folder that git cannot be asked about.
import * as Effect from "effect/Effect"
import ignore, { type Ignore } from "ignore"
import * as path from "node:path"
import type { FileError } from "../core/errors.ts"
import { relativePath } from "../core/paths.ts"
import { type Disk, readTextIfExists } from "../platform/disk.adapter.ts"

export interface IgnoreFile {
  readonly folder: string
  readonly rules: Ignore
}

export const ignoreFileOf = (folder: string, text: string): IgnoreFile => ({
  folder,
  rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(text)
})

export const readIgnoreFile = (folder: string): Effect.Effect<ReadonlyArray<IgnoreFile>, FileError, Disk> =>
  Effect.map(readTextIfExists(path.join(folder, ".gitignore")), (file) =>
    file ? [ignoreFileOf(folder, file.text)] : []
  )

/** The deepest .gitignore with a word on the path decides. */
export function isGitIgnored(ignoreFiles: ReadonlyArray<IgnoreFile>, file: string, suffix: "/" | ""): boolean {
  for (const { folder, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(relativePath(folder, file) + suffix)
    if (ignored || unignored) return ignored
  }
  return false
}
