import * as Effect from "effect/Effect"
import { groupBy } from "../../core/group-by.ts"
import { Disk } from "../../platform/disk.adapter.ts"
import { sourceFiles } from "../../workspace/sources.ts"
import { type Change, earlierGate, findingsOn, gatedBefore, type Side, textOn } from "./change.ts"
import { asEntry, entriesFor, HERE_OR_MOVED, notYetAccepted } from "./earlier-findings.ts"
import { placeOf, type Weakening } from "./weakening.ts"

/** Some rules obey the comment that turns the same check off in Effect's language service. */
export const WAIVER = "@effect-diagnostics-next-line"

/** The findings that appear once those comments are misspelt, which moves no code. */
const waivedOn = Effect.fnUntraced(function* (side: Side, files: ReadonlyArray<string>) {
  const misspelt = new Map<string, Buffer>()
  for (const file of files) {
    const text = yield* textOn(side, file)
    if (text.includes(WAIVER)) misspelt.set(file, Buffer.from(text.replaceAll(WAIVER, WAIVER.replace("@", "#"))))
  }
  const read: Disk["Type"]["read"] = (file, maxBytes) => {
    const bytes = misspelt.get(file)
    return bytes ? Effect.succeed(bytes) : side.disk.read(file, maxBytes)
  }
  const all = yield* findingsOn({ ...side, disk: Disk.of({ ...side.disk, read }) }, [...misspelt.keys()])
  const reported = new Set((yield* findingsOn(side, [...new Set(all.map(({ file }) => file))])).map(placeOf))
  return all.filter((finding) => !reported.has(placeOf(finding)))
})

export const newWaivers = Effect.fnUntraced(function* (change: Change) {
  const now = yield* waivedOn(earlierGate(change), yield* gatedBefore(change, change.files))
  if (now.length === 0) return []
  const earlier = (yield* waivedOn(change.before, [...change.files].filter(sourceFiles.matches))).map((finding) =>
    asEntry(change, finding)
  )
  const paired = entriesFor(change, now, earlier, HERE_OR_MOVED)
  // A comment whose code was edited is still the old comment.
  const taken = new Set(paired.values())
  const spare = groupBy(
    earlier.filter((entry) => !taken.has(entry)),
    ({ file, rule }) => `${file} ${rule}`
  )
  const added = now.filter(
    (finding) => !paired.has(finding) && !spare.get(`${change.formerName(finding.file)} ${finding.rule}`)?.pop()
  )
  return (yield* notYetAccepted(change, added)).map((finding): Weakening => ({
    file: finding.file,
    span: finding,
    act: `adds an ${WAIVER} comment`,
    remedy: "Fix the code and remove the comment",
    hidden: [finding]
  }))
})
