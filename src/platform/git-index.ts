import * as Effect from "effect/Effect"
import * as path from "node:path"
import { gitText, records } from "./git.adapter.ts"

export interface IndexEntry {
  readonly mode: string
  readonly object: string
  /** `same`: git vouches that the working tree holds this content. */
  readonly state: "same" | "differs" | "unmerged"
}

/** What the next commit would hold, by absolute path. */
export interface GitIndex {
  readonly top: string
  readonly entries: ReadonlyMap<string, IndexEntry>
  /** Files and whole folders of the working tree that git neither tracks nor ignores. */
  readonly untracked: ReadonlySet<string>
}

export const SYMLINK = "120000"
export const SUBMODULE = "160000"

export const readIndex = Effect.fnUntraced(function* (top: string) {
  const others = ["--others", "--directory", "--no-empty-directory", "--exclude-standard", "--exclude=node_modules"]
  const listing = yield* gitText(top, ["ls-files", "-z", "-v", "--stage", "--cached", "--modified", ...others])
  const entries = new Map<string, IndexEntry>()
  const untracked = new Set<string>()
  for (const record of records(listing)) {
    if (record.startsWith("? ")) {
      untracked.add(path.resolve(top, record.slice(2)))
      continue
    }
    // A modified file is listed twice, the second time as C. Git does not look at one that is tagged S or in lower case.
    const tab = record.indexOf("\t")
    const [tag, mode = "", object = "", stage] = record.slice(0, tab).split(" ")
    entries.set(path.join(top, record.slice(tab + 1)), {
      mode,
      object,
      state: stage !== "0" ? "unmerged" : tag === "H" ? "same" : "differs"
    })
  }

  // `git add --intent-to-add` leaves an entry that no commit will hold.
  if ([...entries.values()].some(({ state }) => state === "differs")) {
    for (const name of records(
      yield* gitText(top, ["diff", "-z", "--name-only", "--no-renames", "--diff-filter=A", "--"])
    )) {
      entries.delete(path.join(top, name))
      untracked.add(path.join(top, name))
    }
  }
  return { top, entries, untracked } satisfies GitIndex
})
