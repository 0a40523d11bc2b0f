import * as Effect from "effect/Effect"
import * as path from "node:path"
import { changedFiles, type Changes, physicalPath } from "../workspace/changes.ts"
import { discover, type Discovered } from "../workspace/discovery.ts"
import { sourceFiles } from "../workspace/sources.ts"

export interface FileChoice {
  /** Absolute files and folders. */
  readonly paths: ReadonlyArray<string>
  /** Leave out the files under `paths` that did not change. `staged` goes with the disk of `stagedView`. */
  readonly changes?: Changes | undefined
}

export interface Selection extends Discovered {
  readonly paths: ReadonlyArray<string>
  /** Every changed file, of any kind, if the run is limited to those. */
  readonly changed: ReadonlySet<string> | undefined
}

/** The source files that a run is about. */
export const selectFiles = Effect.fnUntraced(function* ({ paths: given, changes }: FileChoice) {
  const paths = changes === undefined ? given : yield* Effect.forEach(given, physicalPath)
  const changed = changes === undefined ? undefined : yield* changedFiles(paths, changes)
  if (changed === undefined) return { ...(yield* discover(paths, sourceFiles)), paths, changed } satisfies Selection

  // Discovery still decides what is ignored. The names spare it a look at nearly every other file.
  const names = new Set([...changed].map((file) => path.basename(file)).filter(sourceFiles.matches))
  const found = yield* discover(paths, { matches: (name) => names.has(path.basename(name)) })
  return { ...found, files: found.files.filter((file) => changed.has(file)), paths, changed } satisfies Selection
})
