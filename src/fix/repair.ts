import * as Effect from "effect/Effect"
import type { GateOptions } from "../gate/gate.ts"
import { discover } from "../project/discovery.ts"
import { isWithin } from "../project/paths.ts"
import type { Report } from "../report/report.ts"
import { makeSettingsLookup } from "../scan/settings.ts"
import { sourceFiles } from "../scan/sources.ts"
import { codemods } from "./codemods/index.ts"
import { type Fixed, fixFiles } from "./fix-files.ts"

export interface RepairOptions extends GateOptions {
  readonly unsafe: boolean
  /** False where no file may change but those that were scanned. */
  readonly acrossFiles: boolean
}

const nothing: Fixed = { applied: new Map(), created: new Set(), skipped: [] }

/** Fixes what a report found, writing through `Disk`. */
export const repair = Effect.fnUntraced(function* ({ findings }: Report, options: RepairOptions) {
  const { paths, unsafe, acrossFiles } = options
  if (!findings.some(({ fix }) => fix === "safe" || (unsafe && fix === "unsafe"))) return nothing
  const scanned = new Set((yield* discover(paths, sourceFiles)).files)
  const covers = (file: string, isNew: boolean): boolean => scanned.has(file) || (isNew && paths.some((given) => isWithin(given, file)))
  // A finding that has no fix now may get one when a neighbour changes.
  const files = findings.filter(({ rule, fix }) => fix !== null || codemods.has(rule)).map(({ file }) => file)
  const settingsOf = yield* makeSettingsLookup(options)
  return yield* fixFiles(files, { settingsOf, unsafe, covers: acrossFiles ? covers : undefined })
})
