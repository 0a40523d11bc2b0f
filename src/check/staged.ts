import * as Effect from "effect/Effect"
import * as path from "node:path"
import { BASELINE_FILE } from "../baseline/file.ts"
import { UsageError } from "../core/errors.ts"
import { ancestry, relativePath } from "../core/paths.ts"
import { Disk } from "../platform/disk.adapter.ts"
import { readIndex } from "../platform/git-index.ts"
import { indexDisk } from "../platform/index-disk.ts"
import { physicalPath, repositoryOf } from "../workspace/changes.ts"
import { CONFIG_FILE } from "../workspace/config.ts"
import { missingPath } from "../workspace/missing-path.ts"

/** Settings that exist only in the working tree do not count, which would puzzle someone who has just written them. */
const unstagedSettings = Effect.fnUntraced(function* (staged: Disk["Type"]) {
  const workingTree = yield* Disk
  const files = ancestry(process.cwd()).flatMap((folder) =>
    [CONFIG_FILE, BASELINE_FILE].map((name) => path.join(folder, name))
  )
  return yield* Effect.filter(files, (file) =>
    Effect.zipWith(workingTree.kind(file), staged.kind(file), (here, there) => !!here && !there)
  )
})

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
  const staged = disk
  if (configFile !== undefined && !(yield* staged.kind(configFile))) {
    disk = Disk.of({
      ...staged,
      read: (file, maxBytes) => (file === configFile ? workingTree : staged).read(file, maxBytes)
    })
  }
  const unstaged = (yield* unstagedSettings(staged)).filter((file) => file !== configFile)
  return {
    disk,
    paths,
    remarks: unstaged.map((file) => `${relativePath(process.cwd(), file)} is not staged, so it was not used.`)
  }
})
