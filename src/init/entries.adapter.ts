// What `init` needs of a folder's entries beyond their content: links, modes and names.
import * as Effect from "effect/Effect"
import * as fs from "node:fs"
import { FileError } from "../core/errors.ts"

const holds = (test: () => boolean): Effect.Effect<boolean> =>
  Effect.sync(() => {
    try {
      return test()
    } catch {
      return false
    }
  })

export const isDanglingLink = (file: string): Effect.Effect<boolean> =>
  holds(() => fs.lstatSync(file).isSymbolicLink() && !fs.existsSync(file))

export const isReadOnly = (file: string): Effect.Effect<boolean> => holds(() => (fs.statSync(file).mode & 0o222) === 0)

/** Windows has no such mode, and git runs any hook there. */
export const isExecutable = (file: string): Effect.Effect<boolean> =>
  holds(() => (fs.statSync(file).mode & 0o100) !== 0 || process.platform === "win32")

/** Renames a file, or a link itself. */
export const move = (file: string, to: string): Effect.Effect<void, FileError> =>
  Effect.try({
    try: () => fs.renameSync(file, to),
    catch: (cause) => new FileError({ file, reason: `cannot rename it: ${(cause as Error).message}` })
  })
