import * as Effect from "effect/Effect"
import * as path from "node:path"
import { isWithin } from "../core/paths.ts"
import { codemods } from "../fix/codemods/index.ts"
import { type Fixed, fixFiles, type FixFilesOptions } from "../fix/fix-files.ts"
import { formatFiles } from "../fix/format/format-files.ts"
import type { Report } from "../report/report.ts"
import { Projects } from "../workspace/projects.ts"
import { withOwnFixes } from "./custom-fixes.ts"
import type { GateOptions } from "./gate.ts"
import { selectFiles } from "./selection.ts"

export interface RepairOptions extends GateOptions, Pick<FixFilesOptions, "mayMove"> {
  readonly unsafe: boolean
  /** False where no file may change but those that were scanned. */
  readonly acrossFiles: boolean
  /** Run the project's formatter on what changed. That runs the project's code, so no editor or plugin asks for it. */
  readonly formatter?: boolean
}

const nothing: Fixed = { applied: new Map(), created: new Set(), moved: new Set(), originals: new Map(), skipped: [] }

/** Fixes what a report found, accepted by the baseline or not, writing through `Disk`. */
export const repair = Effect.fnUntraced(function* (report: Report, options: RepairOptions) {
  const findings = [...report.findings, ...(report.accepted ?? [])]
  const { paths, unsafe, acrossFiles, mayMove } = options
  if (!findings.some(({ fix }) => fix === "safe" || (unsafe && fix === "unsafe"))) return nothing
  const scanned = new Set((yield* selectFiles(options)).files)
  const covers = (file: string, isNew: boolean): boolean =>
    scanned.has(file) || (isNew && paths.some((given) => isWithin(given, file)))
  // A finding that has no fix now may get one when a neighbour changes.
  const files = findings.filter(({ rule, fix }) => fix !== null || codemods.has(rule)).map(({ file }) => file)
  const { settingsOf, proposer } = yield* withOwnFixes(options)
  const fixed = yield* fixFiles(files, {
    settingsOf,
    proposer,
    unsafe,
    mayMove,
    covers: acrossFiles ? covers : undefined
  })
  if (!options.formatter) return fixed
  const projects = yield* Projects
  const wanted = yield* Effect.filter(fixed.originals, ([file]) =>
    Effect.map(projects.of(path.dirname(file)), ({ config }) => config.value.formatter !== false)
  )
  return { ...fixed, skipped: [...fixed.skipped, ...(yield* formatFiles(new Map(wanted)))] }
})
