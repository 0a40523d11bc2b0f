import * as Effect from "effect/Effect"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { memoized } from "../core/memoized.ts"
import { isWithin, relativePath } from "../core/paths.ts"
import { Disk, type Entry, tooLarge } from "./disk.adapter.ts"
import { type GitIndex, type IndexEntry, SUBMODULE, SYMLINK } from "./git-index.ts"
import { Git } from "./git.adapter.ts"

/** Where a path leads once the index's symlinks are followed. */
interface Place {
  readonly file: string
  readonly holds: IndexEntry | "folder" | "nothing" | "not git's"
}

const MAX_LINKS = 40

/** The names in each folder that the index implies. */
function foldersOf({ top, entries }: GitIndex): Map<string, Map<string, Entry["kind"]>> {
  const folders = new Map<string, Map<string, Entry["kind"]>>([[top, new Map()]])
  const add = (file: string, kind: Entry["kind"]): void => {
    const parent = path.dirname(file)
    if (!folders.has(parent)) {
      folders.set(parent, new Map())
      add(parent, "directory")
    }
    folders.get(parent)?.set(path.basename(file), kind)
  }
  for (const [file, { mode }] of entries)
    add(file, mode === SYMLINK ? "symlink" : mode === SUBMODULE ? "directory" : "file")
  return folders
}

/**
 * The disk as a checkout of the next commit would leave it: staged content, and no untracked file. What no commit
 * decides (ignored files, `node_modules`, submodules, paths outside the repository) is read from the disk beneath.
 */
export const indexDisk = Effect.fnUntraced(function* (index: GitIndex) {
  const [beneath, git] = [yield* Disk, yield* Git]
  const { top, entries, untracked } = index
  const folders = foldersOf(index)
  const unreadable = (file: string, cause: string): FileError =>
    new FileError({ file, reason: `cannot read it: ${cause}` })

  const blobAt = memoized((file) =>
    git
      .run(top, ["cat-file", "blob", (entries.get(file) as IndexEntry).object])
      .pipe(Effect.mapError(({ message }) => unreadable(file, message)))
  )

  const locate: (file: string, links?: number) => Effect.Effect<Place, FileError> = Effect.fnUntraced(function* (
    file,
    links = 0
  ) {
    if (links > MAX_LINKS) return yield* unreadable(file, "it is a loop of symbolic links")
    if (folders.has(file)) return { file, holds: "folder" }
    if (!isWithin(top, file)) return { file, holds: "not git's" }
    const names = relativePath(top, file).split("/")
    let reached = top
    for (const [depth, name] of names.entries()) {
      reached += reached.endsWith(path.sep) ? name : path.sep + name
      if (folders.has(reached)) continue
      const entry = entries.get(reached)
      if (entry?.mode === SUBMODULE) break
      if (entry?.mode === SYMLINK) {
        const target = String(yield* blobAt(reached))
        return yield* locate(path.resolve(path.dirname(reached), target, ...names.slice(depth + 1)), links + 1)
      }
      if (entry) return { file, holds: reached === file ? entry : "nothing" }
      if (untracked.has(reached)) return { file, holds: "nothing" }
    }
    return { file, holds: "not git's" }
  })

  const existing = (file: string): Effect.Effect<Place, FileError> =>
    Effect.filterOrFail(
      locate(file),
      ({ holds }) => holds !== "nothing",
      () => unreadable(file, "it is not in git's index")
    )

  return Disk.of({
    kind: (given) =>
      Effect.matchEffect(locate(given), {
        onFailure: () => Effect.succeed("other" as const),
        onSuccess: ({ file, holds }) =>
          holds === "not git's"
            ? beneath.kind(file)
            : Effect.succeed(
                holds === "nothing" ? undefined : holds === "folder" ? ("directory" as const) : ("file" as const)
              )
      }),
    list: Effect.fnUntraced(function* (given) {
      const { file } = yield* existing(given)
      const staged = folders.get(file)
      // What cannot be listed is either known from the index, or no part of the commit.
      const present = yield* beneath.list(file).pipe(Effect.catchTag("FileError", () => Effect.succeed([])))
      if (!staged) return present
      const ignored = present.filter(({ name }) => !staged.has(name) && !untracked.has(path.join(file, name)))
      return [...[...staged].map(([name, kind]) => ({ name, kind })), ...ignored]
    }),
    read: Effect.fnUntraced(function* (given, maxBytes = Infinity) {
      const { file, holds } = yield* existing(given)
      if (holds === "folder") return yield* unreadable(given, "it is a folder")
      if (typeof holds === "string" || holds.state === "same") return yield* beneath.read(file, maxBytes)
      if (holds.state === "unmerged")
        return yield* unreadable(given, "its merge conflict is not resolved in git's index")
      const bytes = yield* blobAt(file)
      return bytes.length > maxBytes ? yield* tooLarge(given, maxBytes) : bytes
    }),
    realPath: (given) =>
      Effect.flatMap(existing(given), ({ file, holds }) =>
        holds === "not git's" ? beneath.realPath(file) : Effect.succeed(file)
      ),
    write: (file) => Effect.fail(new FileError({ file, reason: "cannot write it: --staged only reads git's index" }))
  })
})
