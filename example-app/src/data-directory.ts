import { FileSystem, Path } from "@effect/platform"
import { Effect } from "effect"
import { DataDirectory } from "./config.ts"

/** The absolute path of a file in the data directory. A new directory is open to its owner only. */
export const dataFile = Effect.fn("dataFile")(function* (name: string) {
  const fs = yield* FileSystem.FileSystem
  const path = yield* Path.Path
  const directory = yield* DataDirectory
  yield* fs.makeDirectory(directory, { recursive: true, mode: 0o700 })
  return path.resolve(directory, name)
})
