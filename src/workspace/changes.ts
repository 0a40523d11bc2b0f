import * as Effect from "effect/Effect"
import * as path from "node:path"
import { type GitError, UsageError } from "../core/errors.ts"
import { ancestry } from "../core/paths.ts"
import { nearest } from "../core/spelling.ts"
import { Disk, hasEntry, readText } from "../platform/disk.adapter.ts"
import { askGit, type Git, gitText, records } from "../platform/git.adapter.ts"

/**
 * Which files count as changed: those staged for the next commit, those that differ from the last commit, or those that
 * differ from the merge base with a ref. The last two take in untracked files. The first two leave out what
 * a merge under way brought in.
 */
export type Changes = "staged" | "uncommitted" | { readonly since: string }

/** The root of the working tree that holds a path. It starts no process. */
export const repositoryOf = Effect.fnUntraced(function* (file: string) {
  const disk = yield* Disk
  for (const folder of ancestry(file)) if (yield* hasEntry(disk, folder, ".git")) return folder
  return undefined
})

/** Whether a folder is the top of a checkout that `git worktree add` made. */
export const isLinkedWorktree = (folder: string): Effect.Effect<boolean, never, Disk> =>
  readText(path.join(folder, ".git")).pipe(
    Effect.map(({ text }) => /^gitdir: .*[\\/]worktrees[\\/][^\\/]+$/.test(text.trim())),
    Effect.catchTag("FileError", () => Effect.succeed(false))
  )

/** A path as git knows it, with no symlink among its folders. */
export const physicalPath = Effect.fnUntraced(function* (file: string) {
  const disk = yield* Disk
  const kind = yield* disk.kind(file)
  if (kind === undefined || kind === "unseen") return file
  return kind === "directory"
    ? yield* disk.realPath(file)
    : path.join(yield* disk.realPath(path.dirname(file)), path.basename(file))
})

const commitOf = (top: string, ref: string): Effect.Effect<string | undefined, never, Git> =>
  askGit(top, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`])

/** What an unknown ref may have meant: a remote's branch, the start of a range, or a misspelt name. */
const likelyRef = Effect.fnUntraced(function* (top: string, ref: string) {
  for (const candidate of [`origin/${ref}`, ref.replace(/\.\..*/, "")])
    if (yield* commitOf(top, candidate)) return candidate
  return nearest(
    ref,
    (yield* askGit(top, ["for-each-ref", "--format=%(refname:short)"]))?.split("\n").filter(Boolean) ?? []
  )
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

/** The commits that the changes start from: several while a merge is being committed, and none before the first commit. */
export const baseCommits = Effect.fnUntraced(function* (top: string, changes: Changes) {
  if (typeof changes === "object") return [yield* mergeBase(top, changes.since)]
  const head = yield* commitOf(top, "HEAD")
  return head === undefined ? [] : [head, ...(yield* mergeHeads(top))]
})

type Listing = Effect.Effect<Array<string>, GitError | UsageError, Disk | Git>

const list = (top: string, ...args: ReadonlyArray<string>): Listing =>
  Effect.map(gitText(top, args), (output) => records(output).map((name) => path.resolve(top, name)))

// A rename is a deletion and an addition: a doc may be anchored to either name.
const diff = (top: string, ...against: ReadonlyArray<string>): Listing =>
  list(top, "diff", "-z", "--name-only", "--no-renames", "--ignore-submodules=none", ...against, "--")

/** The tracked files that differ from a commit: in the index, or in the working tree. */
export const differingFrom = (top: string, commit: string, changes: Changes): Listing =>
  diff(top, ...(changes === "staged" ? ["--cached"] : []), commit)

/** The commits that are being merged into HEAD, if a merge is under way. */
export const mergeHeads = Effect.fnUntraced(function* (top: string) {
  const disk = yield* Disk
  const isPlain = (yield* disk.kind(path.join(top, ".git"))) === "directory"
  const name = isPlain ? ".git/MERGE_HEAD" : yield* gitText(top, ["rev-parse", "--git-path", "MERGE_HEAD"])
  const stored = yield* Effect.option(readText(path.resolve(top, name)))
  return "value" in stored ? [...(stored.value.text.match(/^[\da-f]{40,}$/gm) ?? [])] : []
})

/** The files that a merge under way has changed with no help from the person: taken from the other side, or merged by git. */
export const mergedIn = Effect.fnUntraced(function* (top: string, changes: "staged" | "uncommitted") {
  const heads = yield* mergeHeads(top)
  if (heads.length === 0) return new Set<string>()
  const from = changes === "staged" ? ["--cached"] : []
  // Git's default strategy records its own result, conflict markers included.
  const automatic = yield* askGit(top, ["rev-parse", "--verify", "--quiet", "AUTO_MERGE^{tree}"])
  const edited = yield* Effect.forEach(automatic ? [...heads, automatic] : heads, (tree) =>
    Effect.map(diff(top, ...from, tree), (files) => new Set(files))
  )
  return new Set((yield* diff(top, ...from, "HEAD")).filter((file) => edited.some((files) => !files.has(file))))
})

const differing: (top: string, changes: Changes) => Listing = Effect.fnUntraced(function* (top, changes) {
  if (changes === "staged") return yield* diff(top, "--cached")

  const base = changes === "uncommitted" ? yield* commitOf(top, "HEAD") : yield* mergeBase(top, changes.since)
  const tracked = yield* base === undefined ? list(top, "ls-files", "-z") : diff(top, base)
  const files = [
    ...tracked,
    ...(yield* list(top, "ls-files", "-z", "--others", "--exclude-standard", "--exclude=node_modules"))
  ]
  const disk = yield* Disk
  const nested = yield* Effect.filter(files, (file) => hasEntry(disk, file, ".git"))
  // A worktree inside this one holds someone else's work.
  const worktrees = yield* Effect.filter(nested, isLinkedWorktree)
  const inner = yield* Effect.forEach(
    nested.filter((folder) => !worktrees.includes(folder)),
    (folder) => changedIn(folder, "uncommitted")
  )
  return [...files.filter((file) => !worktrees.includes(file)), ...inner.flat()]
})

const changedIn: (top: string, changes: Changes) => Listing = Effect.fnUntraced(function* (top, changes) {
  const files = yield* differing(top, changes)
  const theirs = typeof changes === "string" ? yield* mergedIn(top, changes) : undefined
  return files.filter((file) => !theirs?.has(file))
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
      return yield* new UsageError({
        message: `${changes === "staged" ? "--staged" : "--since"} works only inside a git repository.`
      })
    }
    for (const file of yield* changedIn(top, changes)) changed.add(file)
  }
  return changed as ReadonlySet<string>
})
