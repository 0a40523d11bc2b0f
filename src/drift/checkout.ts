// A verdict must not rest on what only this machine has, or lacks.
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { memoized } from "../core/memoized.ts"
import { ancestry, isWithin } from "../core/paths.ts"
import { Disk } from "../platform/disk.adapter.ts"
import { SUBMODULE } from "../platform/git-index.ts"
import { askGit, type Git, records } from "../platform/git.adapter.ts"
import { repositoryOf } from "../workspace/changes.ts"
import { isGitIgnored, readIgnoreFile } from "../workspace/ignore-files.ts"

/**
 * - `present`: it is here, and git tracks it or would.
 * - `absent`: it is in no checkout.
 * - `local`: it is here and in no other: an empty folder, a name in the wrong case, or a file that only this clone excludes.
 * - `ignored`: a .gitignore covers it, so it comes and goes with builds and installs.
 * - `omitted`: it may be in the commit, but lies in a submodule or sparse folder that is not checked out.
 */
export type Presence = "present" | "absent" | "local" | "ignored" | "omitted"

export type PresenceLookup = (file: string) => Effect.Effect<Presence, never, Disk | Git>

type Listed = "file" | "folder" | "repository" | "sparse"

/** macOS hands out names decomposed, and git composes them. */
const keyOf = (file: string): string => file.normalize()

/** What git tracks or would track below a folder, and the folders that hold it. */
const listing = Effect.fnUntraced(function* (folder: string) {
  const args = ["ls-files", "-z", "-t", "--stage", "--cached", "--others", "--exclude-standard"]
  const listed = new Map<string, Listed>()
  for (const record of records((yield* askGit(folder, args)) ?? "")) {
    const isUntracked = record.startsWith("? ")
    const file = keyOf(path.resolve(folder, record.slice(isUntracked ? 2 : record.indexOf("\t") + 1)))
    const isRepository = isUntracked ? record.endsWith("/") : record.startsWith(SUBMODULE, 2)
    listed.set(file, isRepository ? "repository" : record.startsWith("S ") ? "sparse" : "file")
    for (let outer = path.dirname(file); !listed.has(outer); outer = path.dirname(outer)) listed.set(outer, "folder")
  }
  return listed
})

/** Outside git, and in a folder that git ignores whole, the disk decides. */
export function presenceIn(boundary: string): PresenceLookup {
  const listed = memoized(listing)
  const ignoreFileIn = memoized((folder) => Effect.orElseSucceed(readIgnoreFile(folder), () => []))

  const isIgnored = Effect.fnUntraced(function* (file: string) {
    const top = (yield* repositoryOf(boundary)) ?? boundary
    const [, ...folders] = ancestry(file).filter((outer) => isWithin(top, outer))
    const ignoreFiles = (yield* Effect.forEach(folders.reverse(), ignoreFileIn)).flat()
    // Where it is missing, nothing tells whether it would be a folder.
    return isGitIgnored(ignoreFiles, file, "") || isGitIgnored(ignoreFiles, file, "/")
  })

  return Effect.fnUntraced(function* (file) {
    const [disk, known] = [yield* Disk, yield* listed(boundary)]
    const exists = (yield* disk.kind(file)) !== undefined
    if (known.size === 0 || !isWithin(boundary, file)) return exists ? "present" : "absent"

    const nearest = ancestry(file).find((outer) => known.has(keyOf(outer))) ?? boundary
    const kind = known.get(keyOf(nearest))
    if (kind === "repository") {
      const isCheckedOut = (yield* disk.kind(path.join(nearest, ".git"))) !== undefined
      return exists ? "present" : isCheckedOut ? "absent" : "omitted"
    }
    if (kind === "folder" && nearest !== file) return (yield* isIgnored(file)) ? "ignored" : exists ? "local" : "absent"
    if (!exists) {
      const holdsSparse = (): boolean =>
        [...known].some(([one, as]) => as === "sparse" && isWithin(keyOf(nearest), one))
      return kind === "sparse" || (kind === "folder" && holdsSparse()) ? "omitted" : "absent"
    }
    // A symlink is committed, but what it leads to need not be.
    const real = yield* Effect.orElseSucceed(
      Effect.all([disk.realPath(boundary), disk.realPath(file)]),
      () => undefined
    )
    if (!real || !isWithin(real[0], real[1])) return "present"
    const holder = ancestry(path.resolve(boundary, path.relative(...real))).map((one) => known.get(keyOf(one)))
    return holder[0] !== undefined || holder.includes("repository") ? "present" : "local"
  })
}
