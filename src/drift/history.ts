import * as Effect from "effect/Effect"
import { memoized } from "../core/memoized.ts"
import { askGit, Git, records } from "../platform/git.adapter.ts"
import { LOCK_FILE } from "./lock.ts"
import { originOf } from "./origin.ts"
import { MAX_BYTES } from "./scope.ts"
import { type Snapshot, snapshotOf } from "./snapshot.ts"

export interface Commit {
  readonly author: string
  readonly commit: string
  readonly date: string
  readonly subject: string
}

type Answer<A> = Effect.Effect<A, never, Git>

/** What git knows of a scope, by paths relative to it. Outside git every answer is empty. */
export interface History {
  /** `github:owner/repo`, if the `origin` remote is on GitHub. */
  readonly origin: Answer<string | undefined>
  readonly hasRevision: (revision: string) => Answer<boolean>
  /** The empty revision is the index. */
  readonly fileAt: (revision: string, file: string) => Answer<Snapshot | undefined>
  /** The latest commits that touched a file, newest first. */
  readonly commits: (file: string) => Answer<ReadonlyArray<Commit>>
  /** The commits that put this text in the lock, or took it out. */
  readonly lockCommits: (text: string) => Answer<ReadonlyArray<string>>
  /** The name that a file has had since git saw it renamed after `revision`. */
  readonly renamedSince: (revision: string, file: string) => Answer<string | undefined>
}

const COMMITS_SEARCHED = 20

export function historyOf(root: string): History {
  const list = (args: ReadonlyArray<string>): Answer<Array<string>> =>
    Effect.map(askGit(root, args), (output) => records(output ?? ""))
  const log = (format: string, ...args: ReadonlyArray<string>): Answer<Array<string>> =>
    list(["log", "-z", "--no-show-signature", `--max-count=${COMMITS_SEARCHED}`, `--format=${format}`, ...args])
  const origin = memoized(originOf)
  const blob = memoized((object) =>
    Effect.flatMap(Git, (git) => git.run(root, ["cat-file", "blob", object])).pipe(
      Effect.map((bytes) => (bytes.length > MAX_BYTES ? undefined : snapshotOf(object, bytes))),
      Effect.catchTag("GitError", () => Effect.succeed(undefined))
    )
  )
  return {
    origin: Effect.suspend(() => origin(root)),
    hasRevision: memoized((revision) =>
      Effect.map(askGit(root, ["rev-parse", "--verify", "--quiet", `${revision}^{commit}`]), Boolean)
    ),
    fileAt: (revision, file) => blob(`${revision}:./${file}`),
    commits: memoized((file) =>
      Effect.map(log("%an%n%H%n%cI%n%s", "--", file), (entries) =>
        entries.map((entry) => {
          const [author = "", commit = "", date = "", subject = ""] = entry.split("\n")
          return { author, commit, date, subject }
        })
      )
    ),
    lockCommits: (text) => log("%H", `-S${text}`, "--", LOCK_FILE),
    renamedSince: (revision, file) =>
      Effect.map(
        list(["diff", "-z", "--relative", "--find-renames", "--diff-filter=R", "--name-status", revision, "--"]),
        (words) => words.find((_, index) => index % 3 === 2 && words[index - 1] === file)
      )
  }
}
