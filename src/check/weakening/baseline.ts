import * as Effect from "effect/Effect"
import * as path from "node:path"
import { BASELINE_FILE } from "../../baseline/file.ts"
import { pair } from "../../baseline/pairing.ts"
import { type Change, earlierGate, existsOn, findingsOn, gatedBefore, textOn } from "./change.ts"
import { entriesAt, entriesFor, HERE_OR_MOVED, introduced, notYetAccepted } from "./earlier-findings.ts"
import { changedLine, type Weakening } from "./weakening.ts"

/** Entries for a rule or a file that the gate has just taken on are no loss. Nor is a first baseline of old code. */
export const grownBaselines = Effect.fnUntraced(function* (change: Change) {
  const { before, after, files, formerName } = change
  const roots = [...files].filter((file) => path.basename(file) === BASELINE_FILE).map((file) => path.dirname(file))
  const earlier = (yield* Effect.forEach(roots, (root) => entriesAt(before, root))).flat()
  const weakenings: Array<Weakening> = []
  for (const root of roots) {
    const listed = new Map(
      (yield* entriesAt(after, root)).map((entry) => [{ ...entry, file: formerName(entry.file) }, entry.file])
    )
    const kept = pair([...listed.keys()], earlier, HERE_OR_MOVED)
    const added = [...listed.keys()].filter((entry) => !kept.has(entry))
    if (added.length === 0) continue

    // An entry also accepts its finding in a file that the code has moved on to.
    const sources = yield* gatedBefore(change, new Set([...added.map((entry) => listed.get(entry) ?? ""), ...files]))
    const open = yield* notYetAccepted(change, yield* findingsOn(earlierGate(change), sources))
    const accepted = [...entriesFor(change, open, added, HERE_OR_MOVED).keys()]
    const file = path.join(root, BASELINE_FILE)
    const hidden = (yield* existsOn(before, file)) ? accepted : yield* introduced(change, accepted)
    if (hidden.length === 0) continue
    weakenings.push({
      file,
      span: changedLine(yield* textOn(before, file), yield* textOn(after, file), hidden[0]?.fingerprint ?? ""),
      act: "adds to the baseline",
      remedy: 'Fix the code and run "efflint baseline --prune"',
      hidden,
      about: hidden[0]?.file
    })
  }
  return weakenings
})
