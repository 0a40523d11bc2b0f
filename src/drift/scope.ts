import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import { memoized } from "../core/memoized.ts"
import { ancestry, isWithin } from "../core/paths.ts"
import { Disk, hasEntry, readText, readTextIfExists } from "../platform/disk.adapter.ts"
import { discover } from "../workspace/discovery.ts"
import { Projects } from "../workspace/projects.ts"
import { emptyLock, formatLock, type Lock, LOCK_FILE, parseLock } from "./lock.ts"
import { isMarkdown } from "./target.ts"

/** The folder that one lock governs, whether or not the lock exists yet. */
export interface Scope {
  readonly root: string
  /** No anchor may lead out of this folder. It is above `root` where a package has a lock of its own. */
  readonly boundary: string
  readonly lockFile: string
  readonly lock: Lock
  /** What the lock was read from, or null if there is none. */
  readonly lockBytes: Buffer | null
}

const hasAny = (folder: string, names: ReadonlyArray<string>): Effect.Effect<boolean, never, Disk> =>
  Effect.flatMap(Disk, (disk) => Effect.exists(names, (name) => hasEntry(disk, folder, name)))

const startsScope = (folder: string): Effect.Effect<boolean, never, Disk> => hasAny(folder, [LOCK_FILE, ".git", ".jj"])

/** The project around `folder`. Where nothing marks one, the working directory, or else the folder itself. */
const projectFolder = Effect.fnUntraced(function* (folder: string) {
  const { root } = yield* (yield* Projects).of(folder)
  return root === process.cwd() || (yield* hasAny(root, ["efflint.json", "package.json", ".git"])) ? root : folder
})

/** The folder of the nearest lock above `folder`, stopping at the repository's root. */
export const scopeRoot = Effect.fnUntraced(function* (folder: string) {
  for (const candidate of ancestry(folder)) if (yield* startsScope(candidate)) return candidate
  return yield* projectFolder(folder)
})

export const openScope = Effect.fnUntraced(function* (root: string) {
  const lockFile = path.join(root, LOCK_FILE)
  const stored = yield* readTextIfExists(lockFile)
  if (stored?.encoding.charset === "latin1") {
    // Its paths would be a guess, and a rewrite would make the guess permanent.
    const line = stored.text.slice(0, stored.text.search(/[\x80-\xff]/)).split("\n").length
    return yield* new FileError({
      file: lockFile,
      line,
      reason: "it is saved in a legacy code page; save it as UTF-8."
    })
  }
  const lock = stored ? yield* parseLock(lockFile, stored.text) : emptyLock
  const boundary = (yield* hasAny(root, [".git"])) ? root : yield* projectFolder(root)
  return { root, boundary, lockFile, lock, lockBytes: stored?.bytes ?? null } satisfies Scope
})

export const saveLock = Effect.fnUntraced(function* ({ lockFile, lock, lockBytes }: Scope, bindings: Lock["bindings"]) {
  const bytes = Buffer.from(formatLock({ ...lock, bindings }))
  if (!lockBytes?.equals(bytes)) yield* (yield* Disk).write(lockFile, bytes, { expected: lockBytes })
})

/** The docs below `top`, by the root of the scope that each belongs to. A nested lock has an entry even with no docs. */
export const docsByScope = Effect.fnUntraced(function* (top: string) {
  const { files, failures } = yield* discover([top], {
    matches: (name) => isMarkdown(name) || path.basename(name) === LOCK_FILE,
    hidden: true
  })
  const rootOf: (folder: string) => Effect.Effect<string, never, Disk> = memoized((folder) =>
    folder === top
      ? Effect.succeed(top)
      : Effect.flatMap(startsScope(folder), (starts) =>
          starts ? Effect.succeed(folder) : rootOf(path.dirname(folder))
        )
  )
  const docs = new Map<string, Array<string>>([[top, []]])
  for (const file of files) {
    const root = yield* rootOf(path.dirname(file))
    if (!docs.has(root)) docs.set(root, [])
    if (isMarkdown(file)) docs.get(root)?.push(file)
  }
  return { docs, failures }
})

/** Whether an absolute path is outside the project, by `..` or through a symlink. It need not exist. */
export const leavesProject = Effect.fnUntraced(function* ({ boundary }: Scope, file: string) {
  if (!isWithin(boundary, file)) return true
  const disk = yield* Disk
  for (const existing of ancestry(file)) {
    const real = yield* Effect.either(disk.realPath(existing))
    if (Either.isRight(real)) return !isWithin(yield* disk.realPath(boundary), real.right)
  }
  return false
})

/** Far above any real doc or source file, and low enough to parse in seconds. */
export const MAX_BYTES = 8 * 2 ** 20

/** The markdown parser slows down sharply with the depth of lists and quotes. */
const TOO_DEEP = /^(?:[ \t>]|[-*+] |\d{1,9}[.)] ){256}[ \t]*\S/m

export const readDocText = Effect.fnUntraced(function* (scope: Scope, file: string) {
  if (yield* leavesProject(scope, file))
    return yield* new FileError({ file, reason: "this doc lies outside the project's folder." })
  const { text } = yield* readText(file, MAX_BYTES)
  if (isMarkdown(file) && TOO_DEEP.test(text)) {
    return yield* new FileError({ file, reason: "a line of it is indented or quoted past the limit of 255 columns." })
  }
  return text
})
