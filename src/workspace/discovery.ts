import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { FileError } from "../core/errors.ts"
import { memoized } from "../core/memoized.ts"
import { ancestry, compareText, isWithin } from "../core/paths.ts"
import { Disk, type Entry, hasEntry, isMisnamed } from "../platform/disk.adapter.ts"
import type { Git } from "../platform/git.adapter.ts"
import { isLinkedWorktree, repositoryOf } from "./changes.ts"
import { listWithGit } from "./git-listing.ts"
import { type IgnoreFile, isGitIgnored, readIgnoreFile } from "./ignore-files.ts"
import { missingPath } from "./missing-path.ts"
import { Projects } from "./projects.ts"

export interface Discovered {
  /** Absolute paths, sorted. */
  readonly files: ReadonlyArray<string>
  /** Folders that could not be listed, and .gitignore files that could not be read. */
  readonly failures: ReadonlyArray<FileError>
  /** Wanted files that were named outright, but lie where no run looks. */
  readonly leftOut: ReadonlyArray<string>
}

export interface Wanted {
  readonly matches: (fileName: string) => boolean
  /** Also look in folders whose name starts with a dot. */
  readonly hidden?: boolean
}

/** Teams clone other projects' source here for their agents to read. */
const REFERENCE_FOLDERS = new Set(["references", "repos"])
/** A folder in one of these is a copy of another project if it brings its own licence. */
const VENDOR_FOLDER = /^(?:vendor(?:ed)?|third[-_]party)$/
const LICENCES = ["LICENSE", "LICENSE.md", "LICENSE.txt", "LICENCE", "COPYING"]

/**
 * The wanted files at or below absolute `paths`, less what git ignores, what the config ignores, `node_modules`,
 * hidden folders and reference clones. A folder that is named outright is searched even so. A named file must pass
 * every test but git's, so that a hook which lists files gives the verdict of a whole run.
 */
export const discover = Effect.fnUntraced(function* (paths: ReadonlyArray<string>, wanted: Wanted) {
  const disk = yield* Disk
  const projects = yield* Projects
  const files = new Set<string>()
  const failures: Array<FileError> = []

  const isSkippedFolder = Effect.fnUntraced(function* (folder: string) {
    const name = path.basename(folder)
    if (name === "node_modules" || name === ".git" || (name.startsWith(".") && !wanted.hidden)) return true
    const parent = path.dirname(folder)
    const outer = yield* projects.of(parent)
    if (REFERENCE_FOLDERS.has(name) && (outer.root === parent || (yield* hasEntry(disk, parent, ".git")))) return true
    if (
      VENDOR_FOLDER.test(path.basename(parent)) &&
      (yield* Effect.exists(LICENCES, (one) => hasEntry(disk, folder, one)))
    )
      return true
    // A project nested in an ignored folder stays ignored, whatever its own config says.
    return outer.ignores(folder) && (yield* hasEntry(disk, folder, "efflint.json"))
  })

  const filterBelow = (top: string): ((folder: string) => Effect.Effect<boolean, FileError>) => {
    const isSearched: (folder: string) => Effect.Effect<boolean, FileError> = memoized((folder) =>
      folder === top || !isWithin(top, folder)
        ? Effect.succeed(true)
        : Effect.flatMap(isSearched(path.dirname(folder)), (searched) =>
            searched ? Effect.negate(isSkippedFolder(folder)) : Effect.succeed(false)
          )
    )
    return isSearched
  }

  const add = Effect.fnUntraced(function* (file: string) {
    if (!(yield* projects.of(path.dirname(file))).ignores(file)) files.add(file)
  })

  const failed = (error: FileError): Effect.Effect<ReadonlyArray<never>> =>
    Effect.as(
      Effect.sync(() => failures.push(error)),
      []
    )

  /** A folder that cannot be listed may hide files, unless the config ignores whatever it holds. */
  const entriesOf = (folder: string): Effect.Effect<ReadonlyArray<Entry>, FileError> =>
    Effect.catchTag(disk.list(folder), "FileError", (error) =>
      Effect.flatMap(projects.of(folder), ({ ignores }) =>
        ignores(path.join(folder, "any")) ? Effect.succeed([]) : failed(error)
      )
    )

  const ignoreFileIn = (folder: string): Effect.Effect<ReadonlyArray<IgnoreFile>, never, Disk> =>
    Effect.catchTag(readIgnoreFile(folder), "FileError", failed)

  /** One listing is quicker than a look at each of several names. It may leave any out. */
  const plainFilesIn = (folder: string, names: ReadonlyArray<string>): Effect.Effect<ReadonlySet<string>> =>
    Effect.match(names.length > 2 ? disk.list(folder) : Effect.succeed([]), {
      onFailure: () => new Set(),
      onSuccess: (entries) => new Set(entries.filter(({ kind }) => kind === "file").map(({ name }) => name))
    })

  type Search = Effect.Effect<void, FileError, Disk | Git>

  /** Git knows best what it ignores. Gives false where it has no answer, or ignores the whole folder. */
  const searchWithGit: (folder: string) => Effect.Effect<boolean, FileError, Disk | Git> = Effect.fnUntraced(
    function* (folder) {
      const skipped = { atTop: [...REFERENCE_FOLDERS], anywhere: ["node_modules", ...(wanted.hidden ? [] : [".*"])] }
      const listing = yield* listWithGit(
        folder,
        wanted.matches,
        (yield* hasEntry(disk, folder, ".git")) ? skipped : undefined
      )
      if (!listing) return false
      const { repositories, namesByFolder, unopened } = listing
      const isSearched = filterBelow(folder)
      for (const closed of unopened) if (yield* isSearched(closed)) yield* entriesOf(closed)
      for (const nested of repositories.map((name) => path.resolve(folder, name))) {
        if (nested !== folder && (yield* isSearched(nested)) && (yield* disk.kind(nested)) === "directory")
          yield* search(nested)
      }
      for (const [below, names] of namesByFolder) {
        const parent = path.resolve(folder, below)
        if (!(yield* isSearched(parent))) continue
        const { ignores } = yield* projects.of(parent)
        const present = yield* plainFilesIn(parent, names)
        for (const name of names) {
          const file = path.join(parent, name)
          if (ignores(file)) continue
          // The index also lists files that have been deleted.
          const kind = present.has(name) ? "file" : yield* disk.kind(file)
          if (kind === undefined ? isMisnamed(file) : kind !== "directory") files.add(file)
        }
      }
      return true
    }
  )

  const walk: (folder: string, outer: ReadonlyArray<IgnoreFile>) => Search = Effect.fnUntraced(
    function* (folder, outer) {
      const entries = yield* entriesOf(folder)
      const own = entries.some(({ name }) => name === ".gitignore") ? yield* ignoreFileIn(folder) : []
      const ignoreFiles = [...outer, ...own]
      for (const { name, kind } of entries) {
        const file = path.join(folder, name)
        if (kind === "directory") {
          if (isGitIgnored(ignoreFiles, file, "/") || (yield* isSkippedFolder(file))) continue
          const isRepository = yield* hasEntry(disk, file, ".git")
          if (!isRepository || !(yield* searchWithGit(file))) yield* walk(file, ignoreFiles)
        } else if (wanted.matches(name) && !isGitIgnored(ignoreFiles, file, "")) {
          // A symlink to a folder is never followed, so a loop cannot trap the walk.
          const target = kind === "symlink" ? yield* disk.kind(file) : kind
          if (target !== undefined && target !== "directory") yield* add(file)
        }
      }
    }
  )

  const search: (folder: string) => Search = Effect.fnUntraced(function* (folder) {
    if (yield* searchWithGit(folder)) return
    const { root } = yield* projects.of(folder)
    const above = ancestry(folder)
      .filter((outer) => outer !== folder && isWithin(root, outer))
      .reverse()
    const inherited = (yield* Effect.forEach(above, ignoreFileIn)).flat()
    yield* walk(folder, isGitIgnored(inherited, folder, "/") ? [] : inherited)
  })

  const { root } = yield* projects.of(process.cwd())
  const isSearchedFromRoot = filterBelow(root)
  /** Agents keep their worktrees in hidden folders. A file in one is judged as a run in that worktree would judge it. */
  const isSearchedInWorktree = Effect.fnUntraced(function* (folder: string) {
    const top = yield* repositoryOf(folder)
    return (
      top !== undefined && !isWithin(top, root) && (yield* isLinkedWorktree(top)) && (yield* filterBelow(top)(folder))
    )
  })
  const leftOut: Array<string> = []
  for (const given of paths) {
    const kind = yield* disk.kind(given)
    if (kind === undefined) return yield* missingPath(given)
    if (kind === "directory") yield* search(given)
    else if (wanted.matches(given)) {
      const folder = path.dirname(given)
      if ((yield* isSearchedFromRoot(folder)) || (yield* isSearchedInWorktree(folder))) yield* add(given)
      if (!files.has(given)) leftOut.push(given)
    }
  }
  return { files: [...files].sort(compareText), failures, leftOut } satisfies Discovered
})
