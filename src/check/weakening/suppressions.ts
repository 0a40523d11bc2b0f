import * as Effect from "effect/Effect"
import { IN_PLACE } from "../../baseline/pairing.ts"
import type { Finding, SuppressingComment } from "../../core/finding.ts"
import { groupBy } from "../../core/group-by.ts"
import { mentionsSuppression } from "../../scan/suppressions.ts"
import { sourceFiles } from "../../workspace/sources.ts"
import { type Change, earlierGate, findingsOn, gatedBefore, type Side, textOn } from "./change.ts"
import { asEntry, entriesFor, notYetAccepted } from "./earlier-findings.ts"
import type { Weakening } from "./weakening.ts"

type Suppressed = Finding & { readonly suppressedBy: SuppressingComment }

const suppressedOn = Effect.fnUntraced(function* (side: Side, files: ReadonlyArray<string>) {
  const commented = yield* Effect.filter(files, (file) => Effect.map(textOn(side, file), mentionsSuppression))
  const findings = yield* findingsOn(
    { ...side, settingsOf: (file) => Effect.map(side.settingsOf(file), (one) => ({ ...one, keepSuppressed: true })) },
    commented
  )
  return findings.filter((finding): finding is Suppressed => finding.suppressedBy !== undefined)
})

const commentOf = ({ file, suppressedBy: { line, column } }: Suppressed): string => `${file}:${line}:${column}`

const byCommentAndRule = (findings: ReadonlyArray<Suppressed>): Array<Array<Suppressed>> => [
  ...groupBy(findings, (finding) => `${commentOf(finding)} ${finding.rule}`).values()
]

/** A comment is not new if it hides what was hidden before, or is worded as one whose code has been edited. */
export const newSuppressions = Effect.fnUntraced(function* (change: Change) {
  const now = yield* suppressedOn(earlierGate(change), yield* gatedBefore(change, change.files))
  if (now.length === 0) return []
  const then = yield* suppressedOn(change.before, [...change.files].filter(sourceFiles.matches))

  const earlier = new Map(then.map((finding) => [asEntry(change, finding), finding]))
  const paired = entriesFor(change, now, [...earlier.keys()], [...IN_PLACE, () => "anywhere"])
  const counterpart = new Map([...paired].map(([finding, entry]) => [finding, earlier.get(entry)]))
  const survivors = new Set(counterpart.values())
  const wordingOf = ([first]: ReadonlyArray<Suppressed>): string =>
    JSON.stringify(
      first && [change.formerName(first.file), first.rule, first.suppressedBy.coversFile, first.suppressedBy.reason]
    )
  const spare = groupBy(
    byCommentAndRule(then).filter((group) => !group.some((finding) => survivors.has(finding))),
    wordingOf
  )
  const wasThere = (finding: Suppressed): boolean => {
    const old = counterpart.get(finding)
    return old !== undefined && (old.suppressedBy.coversFile || !finding.suppressedBy.coversFile)
  }
  const added = byCommentAndRule(now)
    .filter((group) => !group.some(wasThere) && !spare.get(wordingOf(group))?.pop())
    .flatMap((group) => group.filter((finding) => !counterpart.has(finding)))

  const fresh = new Set(yield* notYetAccepted(change, added))
  const byComment = groupBy(
    added.filter((finding) => fresh.has(finding)),
    commentOf
  )
  return [...byComment.values()].map((hidden): Weakening => {
    const { file, suppressedBy } = hidden[0] as Suppressed
    const reason =
      suppressedBy.reason === "" ? "with no reason" : `with the reason ${JSON.stringify(suppressedBy.reason)}`
    return {
      file,
      span: suppressedBy,
      act: `adds a suppression ${suppressedBy.coversFile ? "for the whole file " : ""}${reason}`,
      remedy: "Fix the code and remove the comment",
      hidden
    }
  })
})
