import { structuredPatch } from "diff"
import * as Effect from "effect/Effect"
import type { Anchor } from "./docs.ts"
import type { History } from "./history.ts"
import type { Snapshot } from "./snapshot.ts"
import { bearsStamp } from "./verdict.ts"

export interface Stamped {
  /** Empty for the index. */
  readonly revision: string
  readonly snapshot: Snapshot
}

/** The target as it was when it was stamped. The stamp proves it, so a diff never starts from the wrong version. */
export const stampedVersion = Effect.fnUntraced(function* (history: History, { target, stamp }: Anchor) {
  if (stamp === undefined) return undefined
  const firstMatch = Effect.fnUntraced(function* (revisions: ReadonlyArray<string>) {
    for (const revision of revisions) {
      const snapshot = yield* history.fileAt(revision, target.path)
      if (snapshot && (stamp.revision || bearsStamp(snapshot, target.symbol, stamp)))
        return { revision, snapshot } satisfies Stamped
    }
    return undefined
  })
  if (stamp.revision !== undefined) return yield* firstMatch([stamp.revision])
  const recent = (yield* history.commits(target.path)).map(({ commit }) => commit)
  return (
    (yield* firstMatch([...recent, ""])) ??
    (yield* firstMatch(yield* history.lockCommits(stamp.fingerprint ?? stamp.sig ?? "")))
  )
})

const MAX_LINES = 80
const MAX_COLUMNS = 240
const MAX_EDITS = 2000

/** Keeps a report readable when a whole file was rewritten or minified. */
export function abridged(lines: ReadonlyArray<string>): string {
  const shown = lines
    .slice(0, MAX_LINES)
    .map((line) => (line.length > MAX_COLUMNS ? `${line.slice(0, MAX_COLUMNS)}…` : line))
  return [...shown, ...(lines.length > MAX_LINES ? [`… and ${lines.length - MAX_LINES} more lines`] : [])].join("\n")
}

export function diffOf(before: string, after: string): string | undefined {
  const [from, to] = [`${before.trimEnd()}\n`, `${after.trimEnd()}\n`]
  const hunks = structuredPatch("", "", from, to, "", "", { context: 3, maxEditLength: MAX_EDITS })?.hunks ?? []
  return hunks.length === 0
    ? undefined
    : abridged(hunks.flatMap(({ lines }, index) => (index === 0 ? lines : ["…", ...lines])))
}
