import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { Finding } from "../../core/finding.ts"
import { groupBy } from "../../core/group-by.ts"
import { SGCONFIG_NAMES } from "../../custom-rules/sgconfig.ts"
import { CONFIG_FILE } from "../../workspace/config.ts"
import { discover } from "../../workspace/discovery.ts"
import { sourceFiles } from "../../workspace/sources.ts"
import { type Cause, causesFor } from "./causes.ts"
import { type Change, earlierGate, findingsOn, gatedBefore, on, textOn } from "./change.ts"
import { hadGate, introduced, notYetAccepted } from "./earlier-findings.ts"
import { changedLine, type Weakening } from "./weakening.ts"

/** A config can extend a file of any name, and own rules lie anywhere. This only leaves out what often changes and is neither. */
export const maySetGate = (file: string): boolean => {
  const name = path.basename(file)
  if (name === CONFIG_FILE || SGCONFIG_NAMES.includes(name)) return true
  return /\.(?:jsonc?|ya?ml)$|efflintrc/.test(name) && !/^(?:package|tsconfig|efflint-baseline)\.|-lock\./.test(name)
}

/** The files whose settings the change may have altered, and which of them are still scanned. */
const affectedFiles = Effect.fnUntraced(function* (change: Change) {
  const { paths, files, after, formerName } = change
  const renamed = yield* gatedBefore(
    change,
    [...files].filter((file) => formerName(file) !== file)
  )
  const everywhere = [...files].some(maySetGate) ? paths : []
  const gated = (yield* on(earlierGate(change), discover(everywhere, sourceFiles))).files
  const scanned = (yield* on(after, discover([...everywhere, ...renamed], sourceFiles))).files
  return { files: [...gated.filter((file) => formerName(file) === file), ...renamed], scanned: new Set(scanned) }
})

/** What the earlier gate finds in today's files, and today's gate does not, or only warns of. */
const lostFindings = Effect.fnUntraced(function* (
  change: Change,
  files: ReadonlyArray<string>,
  scanned: ReadonlySet<string>
) {
  const then = yield* findingsOn(earlierGate(change), files)
  const faulty = [...new Set(then.map(({ file }) => file))].filter((file) => scanned.has(file))
  const extentOf = ({ file, line, column, endLine, endColumn }: Finding): string =>
    [file, line, column, endLine, endColumn].join()
  const now = groupBy(yield* findingsOn(change.after, faulty), extentOf)
  const earlier = new Set(then.map((finding) => `${extentOf(finding)} ${finding.rule}`))
  const standsFor =
    (lost: Finding) =>
    (other: Finding): boolean =>
      (other.rule === lost.rule || !earlier.has(`${extentOf(other)} ${other.rule}`)) &&
      (other.severity === "error" || lost.severity === "warning")
  const open = yield* notYetAccepted(change, then)
  return open.filter((finding) => !now.get(extentOf(finding))?.some(standsFor(finding)))
})

interface Tally {
  readonly cause: Cause
  readonly about: string
  readonly hidden: Array<Finding>
}

const locate = Effect.fnUntraced(function* ({ files, before, after }: Change, cause: Cause) {
  const edited = cause.files.filter((file) => files.has(file))
  const [naming] = yield* Effect.filter(edited, (file) =>
    Effect.map(textOn(after, file), (text) => text.includes(cause.word))
  )
  const file = naming ?? edited[0] ?? (cause.files.at(-1) as string)
  if (cause.isRename) return { file }
  return { file, span: changedLine(yield* textOn(before, file), yield* textOn(after, file), cause.word) }
})

/** Renames, and edits to the config and to own rules. Whatever was edited, the settings that result are what is compared. */
export const laxerSettings = Effect.fnUntraced(function* (change: Change) {
  const { files, scanned } = yield* affectedFiles(change)
  const { settingsOf } = earlierGate(change)
  const tallies = new Map<string, Tally>()
  const talliesOf = new Map<string, ReadonlyArray<readonly [Cause, Tally]>>()
  for (const file of files) {
    const now = scanned.has(file) ? yield* change.after.settingsOf(file) : undefined
    const causes = yield* causesFor(change, file, yield* settingsOf(file), now)
    const tallied = causes.map((cause) => {
      const key = `${cause.files[0]} ${cause.act}`
      if (!tallies.has(key)) tallies.set(key, { cause, about: file, hidden: [] })
      return [cause, tallies.get(key) as Tally] as const
    })
    if (causes.length > 0) talliesOf.set(file, tallied)
  }
  for (const finding of yield* lostFindings(change, [...talliesOf.keys()], scanned)) {
    const [, tally] = talliesOf.get(finding.file)?.find(([{ rule = finding.rule }]) => rule === finding.rule) ?? []
    tally?.hidden.push(finding)
  }

  const weakenings: Array<Weakening> = []
  for (const { cause, about, hidden: all } of tallies.values()) {
    const { act, countsAlone, onlyLowers = false, isRename, isOwnRule } = cause
    const isAdoption = !isRename && !isOwnRule && !(yield* hadGate(change, about))
    const hidden = isAdoption ? yield* introduced(change, all) : all
    if (hidden.length === 0 && (!countsAlone || isAdoption)) continue
    const remedy = hidden.length > 0 ? "Undo that and fix the code" : "Undo that"
    weakenings.push({ ...(yield* locate(change, cause)), act, remedy, hidden, onlyLowers, about })
  }
  return weakenings
})
