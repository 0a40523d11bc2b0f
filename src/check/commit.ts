// What a run must heed when a git hook started it, in the middle of a commit.
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { Git } from "../platform/git.adapter.ts"
import { changedFiles, mergedIn, physicalPath, repositoryOf } from "../workspace/changes.ts"

/**
 * Where the commit takes its content from. `git commit --all` and `git commit <paths>` each use a passing index, which git
 * throws away if the commit is stopped.
 */
export type CommitKind = "index" | "all" | "paths"

/** Git names the commit's index to its hooks, and every hook manager passes that on. */
export function commitInProgress(): CommitKind | undefined {
  const index = process.env.GIT_INDEX_FILE
  if (!index) return undefined
  return path.basename(index).startsWith("next-index-") ? "paths" : index.endsWith(".lock") ? "all" : "index"
}

/** Runs `git update-index` for the commit. After `git commit <paths>` a second index takes over, which must agree. */
export const updateIndex = Effect.fnUntraced(function* (top: string, args: ReadonlyArray<string>, input: string) {
  const git = yield* Git
  const command = ["update-index", "-z", "--add", ...args]
  yield* git.run(top, command, Buffer.from(input))
  if (commitInProgress() !== "paths" || top !== (yield* repositoryOf(process.cwd()))) return
  const next = path.resolve(top, process.env.GIT_INDEX_FILE ?? "", "../index.lock")
  yield* git.run(top, command, Buffer.from(input), next)
})

/** Whether a file stays in the commit when that is stopped and the same command is given again. */
export const makeStaysInCommit = Effect.fnUntraced(function* (paths: ReadonlyArray<string>) {
  const kind = commitInProgress()
  const named = kind === "paths" ? yield* changedFiles(yield* Effect.forEach(paths, physicalPath), "staged") : undefined
  return (file: string, isNew: boolean): boolean => (named ? named.has(file) : !(isNew && kind === "all"))
})

/** A hook manager names every staged file. In a merge, most of those are the other branch's work. */
export const withoutMergedIn = Effect.fnUntraced(function* (given: ReadonlyArray<string>) {
  const top = commitInProgress() && (yield* repositoryOf(process.cwd()))
  const theirs = top ? yield* mergedIn(top, "staged") : undefined
  if (!theirs?.size) return given
  return yield* Effect.filter(given, (file) => Effect.map(physicalPath(file), (physical) => !theirs.has(physical)))
})
