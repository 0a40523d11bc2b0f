import * as Effect from "effect/Effect"
import type { Role } from "../../workspace/roles.ts"
import { type Change, earlierGate, existsOn, findingsOn, gatedBefore, resultsOn, textOn } from "./change.ts"
import { notYetAccepted } from "./earlier-findings.ts"
import { changedLine, placeOf, shown, type Weakening } from "./weakening.ts"

/** Files that their code or their new place now shows to be a test or a boundary, as a `#!` line does. */
export const laxerRoles = Effect.fnUntraced(function* (change: Change, inferredRoles: ReadonlyMap<string, Role>) {
  const { before, after, formerName } = change
  const files = yield* Effect.filter(yield* gatedBefore(change, inferredRoles.keys()), (file) =>
    existsOn(before, formerName(file))
  )
  const results = yield* resultsOn(before, files.map(formerName))
  const gate = earlierGate(change)
  const weakenings: Array<Weakening> = []
  for (const file of files) {
    const [earlier, settings] = [results.get(formerName(file)), yield* gate.settingsOf(file)]
    const role = earlier?.inferredRole ?? settings.role
    if (!earlier?.inScope || role === inferredRoles.get(file)) continue

    const asBefore = { ...gate, settingsOf: () => Effect.succeed({ ...settings, role, inferredRoles: [] }) }
    const reported = new Set((yield* findingsOn(gate, [file])).map(placeOf))
    const lost = (yield* findingsOn(asBefore, [file])).filter((finding) => !reported.has(placeOf(finding)))
    const hidden = yield* notYetAccepted(change, lost)
    if (hidden.length === 0) continue
    const how = formerName(file) === file ? "edits" : `renames ${shown(formerName(file))} to`
    weakenings.push({
      file,
      span: changedLine(yield* textOn(before, formerName(file)), yield* textOn(after, file), ""),
      act: `${how} ${shown(file)} so that it counts as a ${inferredRoles.get(file)}`,
      remedy: "Undo that and fix the code",
      hidden
    })
  }
  return weakenings
})
