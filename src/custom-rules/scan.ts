import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as path from "node:path"
import type { Skipped } from "../core/finding.ts"
import { readText } from "../platform/disk.adapter.ts"
import { MAX_FILE_BYTES } from "../platform/file-reader.adapter.ts"
import type { Job, Match, SettingsLookup } from "../scan/job.ts"
import type { OwnRules, OwnRulesLookup } from "./load.ts"

/** Bounds what is held in memory and in the temporary folder. */
const FILES_AT_ONCE = 1000

/** Runs own rules on those of the files that have any, and gives settings that carry the matches into the scan. */
export const scanWithOwnRules = Effect.fnUntraced(function* (
  files: ReadonlyArray<string>,
  plain: SettingsLookup,
  ownRulesIn: OwnRulesLookup
) {
  const groups = new Map<OwnRules, Array<string>>()
  for (const file of files) {
    const own = yield* ownRulesIn(path.dirname(file))
    if (own) (groups.get(own) ?? groups.set(own, []).get(own))?.push(file)
  }
  const matches = new Map<string, ReadonlyArray<Match>>()
  const skipped: Array<Skipped> = []

  for (const [own, covered] of groups) {
    const { isTooLarge, matchOwnRules } = yield* Effect.promise(() => import("./match.ts"))
    for (const chunk of Arr.chunksOf(covered, FILES_AT_ONCE)) {
      const jobs: Array<Job> = []
      for (const file of chunk) {
        const settings = yield* plain(file)
        if (!settings.ownRuleIds.some((id) => Object.hasOwn(settings.severities, id))) continue
        // The scan itself names a file that cannot be read.
        const stored = yield* Effect.option(readText(file, MAX_FILE_BYTES))
        if (Option.isNone(stored)) continue
        if (isTooLarge(stored.value.text))
          skipped.push({ file, reason: "it is too large for ast-grep to run own rules on", failed: true })
        else jobs.push({ file, text: stored.value.text, settings })
      }
      const found = jobs.length === 0 ? [] : yield* matchOwnRules(own, jobs)
      for (const [index, { file }] of jobs.entries()) matches.set(file, found[index] ?? [])
    }
  }

  const settingsOf: SettingsLookup = (file) => {
    const ownMatches = matches.get(file)
    return ownMatches?.length ? Effect.map(plain(file), (settings) => ({ ...settings, ownMatches })) : plain(file)
  }
  return {
    settingsOf,
    skipped,
    scanned: new Set(matches.keys()),
    rules: [...groups.keys()].flatMap(({ byId }) => [...byId])
  }
})
