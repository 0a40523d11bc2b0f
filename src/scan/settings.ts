import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { Config, Preset } from "../project/config.ts"
import type { Disk } from "../project/disk.adapter.ts"
import { type EffectVersion, makeVersionLookup } from "../project/effect-version.ts"
import { type FileError, UsageError } from "../project/errors.ts"
import { globTest } from "../project/globs.ts"
import { relativePath } from "../project/paths.ts"
import { type Project, Projects } from "../project/projects.ts"
import { suggest } from "../project/spelling.ts"
import { canonicalId, ruleDocs, rules } from "../rules/catalog.ts"
import { checks } from "../rules/checks.ts"
import type { Group } from "../rules/definition.ts"
import { modulePath } from "../syntax/effect-names.ts"
import type { Severity } from "./finding.ts"
import type { FileSettings } from "./job.ts"

/** What the command line says about rules. It overrules the config. */
export interface RuleChoice {
  readonly preset?: Preset | undefined
  /** Run these rules, and no others. */
  readonly only?: ReadonlyArray<string> | undefined
}

type Layer = Pick<Config, "preset" | "rules" | "scope">
type Severities = FileSettings["severities"]

const GROUPS: Readonly<Record<Preset, ReadonlyArray<Group>>> = {
  recommended: ["recommended", "atom"],
  strict: ["recommended", "atom", "strict"]
}

const unknownRule = (id: string): string => `unknown rule "${id}"${suggest(id, [...ruleDocs.keys()], '"efflint rules" lists them')}`

export function resolveRuleId(id: string): Effect.Effect<string, UsageError> {
  const canonical = canonicalId(id)
  return canonical === undefined ? Effect.fail(new UsageError({ message: unknownRule(id) })) : Effect.succeed(canonical)
}

/** The rules that are on under these layers of config, of which the last wins. */
export function severitiesOf(layers: ReadonlyArray<Layer>, { preset, only = [] }: RuleChoice): Severities {
  const groups = GROUPS[preset ?? layers.findLast((layer) => layer.preset)?.preset ?? "recommended"]
  const on = new Map([...rules.filter(({ group }) => groups.includes(group)), ...checks].map(({ id, severity }) => [id, severity]))
  for (const [spelling, level] of layers.flatMap((layer) => Object.entries(layer.rules ?? {}))) {
    const id = canonicalId(spelling) ?? spelling
    if (level === "off") on.delete(id)
    else on.set(id, level === "error" ? "error" : "warning")
  }
  const chosen = only.map((id): [string, Severity] => [id, on.get(id) ?? ruleDocs.get(id)?.severity ?? "error"])
  return Object.fromEntries(only.length > 0 ? chosen : on)
}

export function checkRuleIds({ config: { value, errorAt } }: Project): Effect.Effect<void, FileError> {
  const places = [[[], value] as const, ...(value.overrides ?? []).map((layer, index) => [["overrides", index], layer] as const)]
  for (const [place, layer] of places) {
    const unknown = Object.keys(layer.rules ?? {}).find((id) => canonicalId(id) === undefined)
    if (unknown !== undefined) return Effect.fail(errorAt([...place, "rules", unknown], unknownRule(unknown)))
  }
  return Effect.void
}

type SettingsOf = (file: string, detected: EffectVersion | undefined) => FileSettings

function projectSettings({ root, config: { value: config }, roleOf }: Project, choice: RuleChoice): SettingsOf {
  const overrides = (config.overrides ?? []).map((layer, index) => ({ layer, index, covers: globTest(layer.files) }))
  const listed = config.barrels ?? []
  const barrels = {
    specifiers: listed.filter((barrel) => !barrel.startsWith(".")),
    files: listed.map((barrel) => modulePath(path.resolve(root, barrel)))
  }
  const fallback = config.effectVersion === undefined ? "unknown" : (String(config.effectVersion) as EffectVersion)
  const known = new Map<string, Severities>()

  return (file, detected) => {
    const relative = relativePath(root, file)
    const covering = overrides.filter(({ covers }) => covers(relative))
    const layers = [config, ...covering.map(({ layer }) => layer)]
    const key = covering.map(({ index }) => index).join()
    const severities = known.get(key) ?? severitiesOf(layers, choice)
    known.set(key, severities)
    const scope = layers.findLast((layer) => layer.scope)?.scope ?? "effect"
    return { path: relative, role: roleOf(file), version: detected ?? fallback, scope, barrels, severities, ownRuleIds: [] }
  }
}

export type SettingsLookup = (file: string) => Effect.Effect<FileSettings, FileError, Disk>

/** Works out each file's settings from its project's config, its package and the command line. */
export const makeSettingsLookup = Effect.fnUntraced(function* (given: RuleChoice) {
  const projects = yield* Projects
  const choice = { ...given, only: yield* Effect.forEach(given.only ?? [], resolveRuleId) }
  const versionIn = makeVersionLookup()
  const known = new Map<Project, SettingsOf>()

  const settingsIn = Effect.fnUntraced(function* (folder: string) {
    const project = yield* projects.of(folder)
    if (!known.has(project)) {
      yield* checkRuleIds(project)
      known.set(project, projectSettings(project, choice))
    }
    return known.get(project) as SettingsOf
  })
  const lookup: SettingsLookup = (file) =>
    Effect.zipWith(settingsIn(path.dirname(file)), versionIn(path.dirname(file)), (settingsOf, version) => settingsOf(file, version))
  return lookup
})
