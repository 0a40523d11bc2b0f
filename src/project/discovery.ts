import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import ignore, { type Ignore } from "ignore"
import * as path from "node:path"
import { Disk, type Entry, hasEntry, isMisnamed, readTextIfExists } from "./disk.adapter.ts"
import { type FileError, UsageError } from "./errors.ts"
import { askGit, Git, records } from "./git.adapter.ts"
import { memoized } from "./memoized.ts"
import { ancestry, compareText, isWithin, relativePath } from "./paths.ts"
import { Projects } from "./projects.ts"
import { nearest } from "./spelling.ts"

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

const LIST_FILES = ["--no-literal-pathspecs", "ls-files", "-z", "-t", "--stage", "--cached", "--others", "--exclude-standard"]

/** Spares git a walk, or a listing, of folders that would be dropped anyway. It reads these from the repository's top. */
function exclusionsAtTop({ hidden }: Wanted): Array<string> {
  const untracked = ["node_modules/", ...[...REFERENCE_FOLDERS].map((name) => `/${name}/`), ...(hidden ? [] : [".*/"])].map((pattern) => `--exclude=${pattern}`)
  return [...untracked, "--", ...[...REFERENCE_FOLDERS, ...(hidden ? [] : [".*"])].map((name) => `:(exclude)${name}/*`)]
}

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

  const failed = (error: FileError): Effect.Effect<ReadonlyArray<never>> => Effect.as(Effect.sync(() => failures.push(error)), [])

  /** A folder that cannot be listed may hide files, unless the config ignores whatever it holds. */
  const entriesOf = (folder: string): Effect.Effect<ReadonlyArray<Entry>, FileError> =>
    Effect.catchTag(disk.list(folder), "FileError", (error) =>
      Effect.flatMap(projects.of(folder), ({ ignores }) => (ignores(path.join(folder, "any")) ? Effect.succeed([]) : failed(error)))
    )

  const ignoreFileIn = (folder: string): Effect.Effect<ReadonlyArray<IgnoreFile>, never, Disk> =>
    Effect.catchTag(readIgnoreFile(folder), "FileError", failed)

  type Search = Effect.Effect<void, FileError, Disk | Git>

  /** Git knows best what it ignores. Gives false where it has no answer, or ignores the whole folder. */
  const searchWithGit: (folder: string) => Effect.Effect<boolean, FileError, Disk | Git> = Effect.fnUntraced(function* (folder) {
    const excludes = (yield* hasEntry(disk, folder, ".git")) ? exclusionsAtTop(wanted) : []
    const output = Option.getOrUndefined(yield* Effect.option((yield* Git).runWithWarnings(folder, [...LIST_FILES, ...excludes])))
    if (!output?.stdout.length) return false
    const isSearched = filterBelow(folder)
    for (const closed of yield* unopenedFolders(folder, output.stderr.toString())) if (yield* isSearched(closed)) yield* entriesOf(closed)
    const { repositories, namesByFolder } = readListing(output.stdout.toString(), wanted)
    for (const nested of repositories.map((name) => path.resolve(folder, name))) {
      if (nested !== folder && (yield* isSearched(nested)) && (yield* disk.kind(nested)) === "directory") yield* search(nested)
    }
    for (const [below, names] of namesByFolder) {
      const parent = path.resolve(folder, below)
      if (!(yield* isSearched(parent))) continue
      const { ignores } = yield* projects.of(parent)
      for (const file of names.map((name) => path.join(parent, name))) {
        if (ignores(file)) continue
        // The index also lists files that have been deleted.
        const kind = yield* disk.kind(file)
        if (kind === undefined ? isMisnamed(file) : kind !== "directory") files.add(file)
      }
    }
    return true
  })

  const walk: (folder: string, outer: ReadonlyArray<IgnoreFile>) => Search = Effect.fnUntraced(function* (folder, outer) {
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
  })

  const search: (folder: string) => Search = Effect.fnUntraced(function* (folder) {
    if (yield* searchWithGit(folder)) return
    const { root } = yield* projects.of(folder)
    const above = ancestry(folder).filter((outer) => outer !== folder && isWithin(root, outer)).reverse()
    const inherited = (yield* Effect.forEach(above, ignoreFileIn)).flat()
    yield* walk(folder, isGitIgnored(inherited, folder, "/") ? [] : inherited)
  })

  const { root } = yield* projects.of(process.cwd())
  const isSearchedFromRoot = filterBelow(root)
  const leftOut: Array<string> = []
  for (const given of paths) {
    const kind = yield* disk.kind(given)
    if (kind === undefined) return yield* missingPath(given)
    if (kind === "directory") yield* search(given)
    else if (wanted.matches(given)) {
      if (yield* isSearchedFromRoot(path.dirname(given))) yield* add(given)
      if (!files.has(given)) leftOut.push(given)
    }
  }
  return { files: [...files].sort(compareText), failures, leftOut } satisfies Discovered
})

/** Git only warns of a folder that it may not open, by its path from the repository's top. */
const unopenedFolders = Effect.fnUntraced(function* (folder: string, warnings: string) {
  const names = [...warnings.matchAll(/^warning: could not open directory '(.*)': /gm)].map(([, name = ""]) => name)
  const toTop = names.length === 0 ? "" : ((yield* askGit(folder, ["rev-parse", "--show-cdup"])) ?? "")
  return names.map((name) => path.resolve(folder, toTop, name)).filter((closed) => isWithin(folder, closed))
})

interface Listing {
  readonly repositories: ReadonlyArray<string>
  readonly namesByFolder: ReadonlyMap<string, ReadonlyArray<string>>
}

function readListing(listing: string, wanted: Wanted): Listing {
  const repositories: Array<string> = []
  const namesByFolder = new Map<string, Array<string>>()
  for (const record of records(listing)) {
    const untracked = record.startsWith("? ")
    const name = record.slice(untracked ? 2 : record.indexOf("\t") + 1)
    if (untracked ? name.endsWith("/") : record.startsWith("160000", 2)) repositories.push(name)
    else if (wanted.matches(name)) {
      const folder = name.slice(0, name.lastIndexOf("/") + 1)
      if (!namesByFolder.has(folder)) namesByFolder.set(folder, [])
      namesByFolder.get(folder)?.push(name.slice(folder.length))
    }
  }
  return { repositories, namesByFolder }
}

interface IgnoreFile {
  readonly folder: string
  readonly rules: Ignore
}

const readIgnoreFile = (folder: string): Effect.Effect<ReadonlyArray<IgnoreFile>, FileError, Disk> =>
  Effect.map(readTextIfExists(path.join(folder, ".gitignore")), (file) =>
    file ? [{ folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(file.text) }] : []
  )

/** The deepest .gitignore with a word on the path decides. */
function isGitIgnored(ignoreFiles: ReadonlyArray<IgnoreFile>, file: string, suffix: "/" | ""): boolean {
  for (const { folder, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(relativePath(folder, file) + suffix)
    if (ignored || unignored) return ignored
  }
  return false
}

export const missingPath = Effect.fnUntraced(function* (missing: string) {
  const disk = yield* Disk
  let repaired = path.parse(missing).root
  for (const segment of missing.slice(repaired.length).split(path.sep)) {
    const siblings = yield* disk.list(repaired).pipe(Effect.catchTag("FileError", () => Effect.succeed([])))
    repaired = path.join(repaired, nearest(segment, siblings.map(({ name }) => name)) ?? segment)
  }
  const shown = (file: string): string => (isWithin(process.cwd(), file) ? relativePath(process.cwd(), file) : file)
  const ending = (yield* disk.kind(repaired)) === undefined ? "." : `; did you mean "${shown(repaired)}"?`
  return yield* new UsageError({ message: `"${shown(missing)}" does not exist${ending}` })
})
