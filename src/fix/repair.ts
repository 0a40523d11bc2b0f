import * as Effect from "effect/Effect"
import type { GateOptions } from "../gate/gate.ts"
import { selectFiles } from "../gate/selection.ts"
import { withOwnFixes } from "../own-rules/fix.ts"
import { isWithin } from "../project/paths.ts"
import type { Report } from "../report/report.ts"
import { codemods } from "./codemods/index.ts"
import { type Fixed, fixFiles } from "./fix-files.ts"

export interface RepairOptions extends GateOptions {
  readonly unsafe: boolean
  /** False where no file may change but those that were scanned. */
  readonly acrossFiles: boolean
}

const nothing: Fixed = { applied: new Map(), created: new Set(), skipped: [] }

/** Fixes what a report found, accepted by the baseline or not, writing through `Disk`. */
export const repair = Effect.fnUntraced(function* (report: Report, options: RepairOptions) {
  const findings = [...report.findings, ...(report.accepted ?? [])]
  const { paths, unsafe, acrossFiles } = options
  if (!findings.some(({ fix }) => fix === "safe" || (unsafe && fix === "unsafe"))) return nothing
  const scanned = new Set((yield* selectFiles(options)).files)
  const covers = (file: string, isNew: boolean): boolean => scanned.has(file) || (isNew && paths.some((given) => isWithin(given, file)))
  // A finding that has no fix now may get one when a neighbour changes.
  const files = findings.filter(({ rule, fix }) => fix !== null || codemods.has(rule)).map(({ file }) => file)
  const { settingsOf, proposer } = yield* withOwnFixes(options)
  return yield* fixFiles(files, { settingsOf, proposer, unsafe, covers: acrossFiles ? covers : undefined })
})
