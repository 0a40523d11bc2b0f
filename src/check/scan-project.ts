import * as Effect from "effect/Effect"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import type { Skipped } from "../core/finding.ts"
import { plural } from "../core/printable.ts"
import { makeOwnRulesLookup } from "../custom-rules/load.ts"
import { scanWithOwnRules } from "../custom-rules/scan.ts"
import { Stdio } from "../platform/stdio.adapter.ts"
import { makeProgress } from "../report/progress.ts"
import { ruleDocs } from "../rules/catalog.ts"
import type { RuleDoc } from "../rules/definition.ts"
import type { SettingsLookup } from "../scan/job.ts"
import { isManifest } from "../workspace/effect-version.ts"
import { Projects } from "../workspace/projects.ts"
import { scanFiles } from "./scan-files.ts"
import { type FileChoice, selectFiles } from "./selection.ts"
import { checkRuleIds, makeSettingsLookup, type RuleChoice } from "./settings.ts"

export interface ProjectScanOptions extends RuleChoice, FileChoice {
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
  return {
    file,
    reason: `the code at ${where} could not be parsed, so it may hide findings; the rest was scanned`,
    failed: false
  }
}

/** A broken package.json leaves its own package's Effect version unknown. That is no reason to give up on the other packages. */
const withSettings = Effect.fnUntraced(function* (files: ReadonlyArray<string>, settingsOf: SettingsLookup) {
  const broken = new Map<string, FileError>()
  const lost = new Set<string>()
  for (const [folder, file] of new Map(files.map((one) => [path.dirname(one), one]))) {
    yield* Effect.catchIf(
      settingsOf(file),
      (error) => isManifest(error.file),
      (error) => {
        lost.add(folder)
        const reason = `${error.reason.replace(/\.$/, "")}; the code that takes its Effect version from it was not scanned`
        return Effect.succeed(broken.set(error.file, new FileError({ ...error, reason })))
      }
    )
  }
  return {
    files: lost.size === 0 ? files : files.filter((file) => !lost.has(path.dirname(file))),
    failures: [...broken.values()]
  }
})

/** All that the rules find in the chosen files, before any baseline has its say. */
export const scanProject = Effect.fnUntraced(function* (options: ProjectScanOptions) {
  const ownRulesIn = makeOwnRulesLookup()
  const settingsOf = yield* makeSettingsLookup(options, ownRulesIn)
  const selection = yield* selectFiles(options)
  // A broken config is refused even when there is no file to apply it to.
  if (selection.files.length === 0) yield* checkRuleIds(yield* (yield* Projects).of(path.resolve()))

  const scan = Effect.fnUntraced(function* (files: ReadonlyArray<string>) {
    const own = yield* scanWithOwnRules(files, settingsOf, ownRulesIn)
    const { show, clear } = makeProgress(yield* Stdio, files.length)
    const scanning = scanFiles(files, { settingsOf: own.settingsOf, cache: options.cache, onProgress: show })
    return { own, ...(yield* Effect.ensuring(scanning, clear)) }
  })
  const settled = yield* withSettings(selection.files, settingsOf)
  const { own, results, failures } = yield* scan(settled.files)
  const partial = [...results].flatMap(([file, { unreadLines }]) =>
    unreadLines.length > 0 ? [readInPart(file, unreadLines)] : []
  )
  return {
    selection,
    results,
    settingsOf,
    /** Scans further files in the same way. */
    scan,
    skipped: [...[...selection.failures, ...settled.failures, ...failures].map(failed), ...own.skipped, ...partial],
    /** How many files a rule ran on. */
    judged: [...results].filter(
      ([file, { inScope, findings }]) => inScope || findings.length > 0 || own.scanned.has(file)
    ).length,
    rules: new Map<string, RuleDoc>([...ruleDocs, ...own.rules])
  }
})

export type ProjectScan = Effect.Effect.Success<ReturnType<typeof scanProject>>
