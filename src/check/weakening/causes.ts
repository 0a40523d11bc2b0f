// Why the gate now lets a file off more lightly than it did.
import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { OwnRules } from "../../custom-rules/load.ts"
import { canonicalId } from "../../rules/catalog.ts"
import type { FileSettings } from "../../scan/job.ts"
import { CONFIG_FILE, type Config } from "../../workspace/config.ts"
import type { Change } from "./change.ts"
import { shown } from "./weakening.ts"

export interface Cause {
  /** Completes the sentence "This change …". */
  readonly act: string
  /** Where it may have been done, the likeliest first, and a word of the line that did it. */
  readonly files: ReadonlyArray<string>
  readonly word: string
  /** The one rule that it is about. */
  readonly rule?: string
  /** A rule that is off weakens the gate though it hides nothing yet. A wider glob need not. */
  readonly countsAlone?: boolean
  readonly onlyLowers?: boolean
  readonly isRename?: boolean
  readonly isOwnRule?: boolean
}

const mentions = ({ rules, overrides = [] }: Config, id: string): boolean =>
  [rules, ...overrides.map((layer) => layer.rules)].some((listed) =>
    Object.keys(listed ?? {}).some((spelling) => spelling === id || canonicalId(spelling) === id)
  )

/** All that a scan depends on but the rules' severities, and what follows from the file's own name. */
const restOf = ({ path: _path, severities: _severities, ownRuleIds: _ids, ...rest }: FileSettings): string =>
  JSON.stringify(rest)

const isLowered = (id: string, was: FileSettings, now: FileSettings): boolean =>
  now.severities[id] !== "error" && now.severities[id] !== was.severities[id]

const isLaxer = (was: FileSettings, now: FileSettings): boolean =>
  was.role !== now.role || was.scope !== now.scope || Object.keys(was.severities).some((id) => isLowered(id, was, now))

const A_ROLE = { test: "a test", boundary: "a boundary", interior: "an interior file" } as const

const sourcesOf = (own: OwnRules | undefined, id: string): Array<string> =>
  own?.byId.has(id) ? [own.byId.get(id)?.file ?? "", own.configFile, ...own.utilFiles.map(({ file }) => file)] : []

const renameCause = Effect.fnUntraced(function* (change: Change, file: string, was: FileSettings, now?: FileSettings) {
  const { before, formerName } = change
  if (formerName(file) === file) return undefined
  if (now && !isLaxer(was, yield* before.settingsOf(file))) return undefined
  const where = !now
    ? "a name that is not scanned"
    : now.role === was.role
      ? "a name with fewer rules"
      : A_ROLE[now.role]
  const act = `renames ${shown(formerName(file))} to ${shown(file)}, ${where}`
  return { act, files: [file], word: "", isRename: true } satisfies Cause
})

/** `now` is undefined for a file that is no longer scanned. A cause with a rule comes before those without. */
export const causesFor = Effect.fnUntraced(
  function* (change: Change, file: string, was: FileSettings, now: FileSettings | undefined) {
    const { before, after, files: changed, formerName } = change
    const rename = yield* renameCause(change, file, was, now)
    const [folder, formerFolder] = [path.dirname(file), path.dirname(formerName(file))]
    const [earlier, current] = [yield* before.projects.of(formerFolder), yield* after.projects.of(folder)]
    const configs = [
      ...current.config.files.toReversed(),
      ...earlier.config.files,
      path.join(current.root, CONFIG_FILE)
    ]
    if (!now) return [rename ?? { act: "widens what the config ignores", files: configs, word: '"ignore"' }]
    if (rename && earlier.root !== current.root) return [rename]

    const [ownBefore, ownNow] = [yield* before.ownRulesIn(formerFolder), yield* after.ownRulesIn(folder)]
    // A rule that has only changed its id hides nothing.
    const hasNewOwnRule = now.ownRuleIds.some((id) => !was.ownRuleIds.includes(id))
    const renamed = rename && (yield* before.settingsOf(file))
    const presets = [earlier, current].map(({ config }) => config.value.preset ?? "recommended")
    const preset = {
      act: `lowers the preset${presets[0] === presets[1] ? " for some files" : ` from ${presets.join(" to ")}`}`,
      files: configs,
      word: '"preset"'
    }

    const ofRules = Object.keys(was.severities).flatMap((rule): Cause | [] => {
      const sources = [...sourcesOf(ownNow, rule), ...sourcesOf(ownBefore, rule)]
      const isOwnRule = sources.some((source) => changed.has(source))
      const common = { rule, word: rule, files: [...sources, ...configs], isOwnRule }
      if (renamed && isLowered(rule, was, renamed)) return []
      if (!isLowered(rule, was, now)) return isOwnRule ? { ...common, act: `edits the rule ${rule}` } : []
      if (was.ownRuleIds.includes(rule) && !now.ownRuleIds.includes(rule))
        return { ...common, act: `removes the rule ${rule}`, countsAlone: !hasNewOwnRule }
      if (now.severities[rule])
        return { ...common, act: `lowers ${rule} to a warning`, countsAlone: true, onlyLowers: true }
      const isNamed = sources.length > 0 || [earlier, current].some(({ config }) => mentions(config.value, rule))
      return isNamed
        ? { ...common, act: `turns off ${rule}`, countsAlone: true }
        : { ...preset, rule, countsAlone: true }
    })
    if (rename) return [...ofRules, rename]
    if (restOf(was) === restOf(now)) return ofRules

    const settings = [
      ["role", `widens the ${now.role} role`, now.role],
      ["scope", "narrows the scope", "scope"],
      ["barrels", "changes the barrels", "barrels"],
      ["version", "changes effectVersion", "effectVersion"]
    ] as const
    const [, act, key] = settings.find(([field]) => JSON.stringify(was[field]) !== JSON.stringify(now[field])) ?? []
    const general = act === undefined ? preset : { act, files: configs, word: `"${key}"` }
    return [...ofRules, general]
  },
  Effect.map((causes): ReadonlyArray<Cause> => causes)
)
