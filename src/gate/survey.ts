import * as Effect from "effect/Effect"
import * as path from "node:path"
import { Stdio } from "../cli/stdio.adapter.ts"
import type { FileError } from "../project/errors.ts"
import { Projects } from "../project/projects.ts"
import { plural } from "../report/printable.ts"
import { makeProgress } from "../report/progress.ts"
import type { Skipped } from "../report/report.ts"
import { ruleDocs } from "../rules/catalog.ts"
import { scanFiles } from "../scan/scan-files.ts"
import { checkRuleIds, makeSettingsLookup, type RuleChoice } from "../scan/settings.ts"
import { type FileChoice, selectFiles } from "./selection.ts"

export interface SurveyOptions extends RuleChoice, FileChoice {
  readonly cache: boolean
}

export const failed = ({ file, line, reason }: FileError): Skipped => ({
  file,
  reason: line === undefined ? reason : `line ${line}: ${reason}`,
  failed: true
})

function readInPart(file: string, lines: ReadonlyArray<number>): Skipped {
  const more = lines.length > 3 ? ` and ${plural(lines.length - 3, "other")}` : ""
  const where = `${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, 3).join(", ")}${more}`
  return { file, reason: `the code at ${where} could not be parsed, so it may hide findings; the rest was scanned`, failed: false }
}

/** All that the rules find in the chosen files, before any baseline has its say. */
export const takeSurvey = Effect.fnUntraced(function* (options: SurveyOptions) {
  const settingsOf = yield* makeSettingsLookup(options)
  const selection = yield* selectFiles(options)
  // A broken config is refused even when there is no file to apply it to.
  if (selection.files.length === 0) yield* Effect.flatMap(Projects, ({ of }) => Effect.flatMap(of(path.resolve()), checkRuleIds))

  const scan = (files: ReadonlyArray<string>, onProgress: (done: number) => Effect.Effect<void> = () => Effect.void) =>
    scanFiles(files, { settingsOf, cache: options.cache, onProgress })
  const progress = makeProgress(yield* Stdio, selection.files.length)
  const { results, failures } = yield* Effect.ensuring(scan(selection.files, progress.show), progress.clear)
  const partial = [...results].flatMap(([file, { unreadLines }]) => (unreadLines.length > 0 ? [readInPart(file, unreadLines)] : []))
  const skipped = [...[...selection.failures, ...failures].map(failed), ...partial]
  return { selection, results, skipped, settingsOf, scan, rules: ruleDocs }
})

export type Survey = Effect.Effect.Success<ReturnType<typeof takeSurvey>>
