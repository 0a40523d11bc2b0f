import * as Effect from "effect/Effect"
import { physicalPath, repositoryOf } from "../project/changes.ts"
import { missingPath } from "../project/discovery.ts"
import { Disk } from "../project/disk.adapter.ts"
import { UsageError } from "../project/errors.ts"
import { readIndex } from "../project/git-index.ts"
import { indexDisk } from "../project/index-disk.ts"

/** The disk that `--staged` judges, and those of the given paths that are on it. */
export const stagedView = Effect.fnUntraced(function* (given: ReadonlyArray<string>, configFile: string | undefined) {
  const workingTree = yield* Disk
  const physical = yield* Effect.forEach(given, physicalPath)
  let disk = workingTree
  for (const top of new Set(yield* Effect.forEach(physical, repositoryOf))) {
    if (top === undefined) return yield* new UsageError({ message: "--staged works only inside a git repository." })
    disk = yield* indexDisk(yield* readIndex(top)).pipe(Effect.provideService(Disk, disk))
  }

  const paths: Array<string> = []
  for (const file of physical) {
    if (yield* disk.kind(file)) paths.push(file)
    else if (!(yield* workingTree.kind(file))) return yield* missingPath(file)
  }
  // A config that is named outright is wanted even if it is never committed.
  if (configFile === undefined || (yield* disk.kind(configFile))) return { disk, paths }
  const staged = disk
  return { disk: Disk.of({ ...staged, read: (file, max) => (file === configFile ? workingTree : staged).read(file, max) }), paths }
})
