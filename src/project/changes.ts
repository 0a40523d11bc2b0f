import * as Effect from "effect/Effect"
import * as path from "node:path"
import { Disk, hasEntry } from "./disk.adapter.ts"
import { type GitError, UsageError } from "./errors.ts"
import { askGit, type Git, gitText, records } from "./git.adapter.ts"
import { ancestry } from "./paths.ts"
import { nearest } from "./spelling.ts"

/**
 * Which files count as changed: those staged for the next commit, those that differ from the last commit, or those that
 * differ from the merge base with a ref. The last two take in untracked files.
 */
export type Changes = "staged" | "uncommitted" | { readonly since: string }

/** The root of the working tree that holds a path. It starts no process. */
export const repositoryOf = Effect.fnUntraced(function* (file: string) {
  const disk = yield* Disk
  for (const folder of ancestry(file)) if (yield* hasEntry(disk, folder, ".git")) return folder
  return undefined
})

/** A path as git knows it, with no symlink among its folders. */
export const physicalPath = Effect.fnUntraced(function* (file: string) {
  const disk = yield* Disk
  const kind = yield* disk.kind(file)
  if (kind === undefined || kind === "unseen") return file
  return kind === "directory" ? yield* disk.realPath(file) : path.join(yield* disk.realPath(path.dirname(file)), path.basename(file))
})

const commitOf = (top: string, ref: string): Effect.Effect<string | undefined, never, Git> =>
  askGit(top, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`])

/** What an unknown ref may have meant: a remote's branch, the start of a range, or a misspelt name. */
const likelyRef = Effect.fnUntraced(function* (top: string, ref: string) {
  for (const candidate of [`origin/${ref}`, ref.replace(/\.\..*/, "")]) if (yield* commitOf(top, candidate)) return candidate
  return nearest(ref, (yield* askGit(top, ["for-each-ref", "--format=%(refname:short)"]))?.split("\n").filter(Boolean) ?? [])
})

const mergeBase = Effect.fnUntraced(function* (top: string, ref: string) {
  const commit = yield* commitOf(top, ref)
  const base = commit && (yield* askGit(top, ["merge-base", commit, "HEAD"]))
  if (base) return base

  const problem = commit ? `"${ref}" and HEAD have no commit in common` : `git knows no commit "${ref}"`
  if ((yield* gitText(top, ["rev-parse", "--is-shallow-repository"])) === "true") {
    const fetch = commit ? '"git fetch --unshallow"' : `"git remote set-branches origin '*' && git fetch --unshallow"`
    const remedy = `Fetch the history with ${fetch}, or set "fetch-depth: 0" on GitHub's checkout or "GIT_DEPTH: 0" on GitLab.`
    return yield* new UsageError({ message: `--since: ${problem} in this shallow clone. ${remedy}` })
  }
  const meant = commit ? undefined : yield* likelyRef(top, ref)
  return yield* new UsageError({ message: `--since: ${problem}${meant ? `; did you mean "${meant}"?` : "."}` })
})

type Listing = Effect.Effect<Array<string>, GitError | UsageError, Disk | Git>

const changedIn: (top: string, changes: Changes) => Listing = Effect.fnUntraced(function* (top, changes) {
  const list = (...args: ReadonlyArray<string>): Listing =>
    Effect.map(gitText(top, args), (output) => records(output).map((name) => path.resolve(top, name)))
  // A rename is a deletion and an addition: a doc may be anchored to either name.
  const diff = (against: string): Listing => list("diff", "-z", "--name-only", "--no-renames", "--ignore-submodules=none", against, "--")
  if (changes === "staged") return yield* diff("--cached")

  const base = changes === "uncommitted" ? yield* commitOf(top, "HEAD") : yield* mergeBase(top, changes.since)
  const tracked = yield* base === undefined ? list("ls-files", "-z") : diff(base)
  const files = [...tracked, ...(yield* list("ls-files", "-z", "--others", "--exclude-standard", "--exclude=node_modules"))]
  const disk = yield* Disk
  const nested = yield* Effect.filter(files, (file) => hasEntry(disk, file, ".git"))
  return [...files, ...(yield* Effect.forEach(nested, (inner) => changedIn(inner, "uncommitted"))).flat()]
})

/**
 * The changed files, deleted ones too, of each repository that holds one of these physical paths. Outside git nothing is
 * committed, so for `uncommitted` the answer is undefined: everything.
 */
export const changedFiles = Effect.fnUntraced(function* (paths: ReadonlyArray<string>, changes: Changes) {
  const changed = new Set<string>()
  for (const top of new Set(yield* Effect.forEach(paths, repositoryOf))) {
    if (top === undefined) {
      if (changes === "uncommitted") return undefined
      return yield* new UsageError({ message: `${changes === "staged" ? "--staged" : "--since"} works only inside a git repository.` })
    }
    for (const file of yield* changedIn(top, changes)) changed.add(file)
  }
  return changed as ReadonlySet<string>
})
