import * as Effect from "effect/Effect"
import * as path from "node:path"
import { UsageError } from "../core/errors.ts"
import type { EffectVersion, Severity } from "../core/finding.ts"
import { memoized } from "../core/memoized.ts"
import { relativePath } from "../core/paths.ts"
import { suggest } from "../core/spelling.ts"
import { makeOwnRulesLookup, type OwnRule, type OwnRulesLookup, ownRulesUnder } from "../custom-rules/load.ts"
import type { Disk } from "../platform/disk.adapter.ts"
import type { Git } from "../platform/git.adapter.ts"
import { canonicalId, ruleDocs, rules } from "../rules/catalog.ts"
import { checks } from "../rules/checks.ts"
import type { Group, RuleDoc } from "../rules/definition.ts"
import type { FileSettings, SettingsLookup } from "../scan/job.ts"
import { modulePath } from "../semantic/names.ts"
import type { Config, Preset } from "../workspace/config.ts"
import { makeVersionLookup } from "../workspace/effect-version.ts"
import { globTest } from "../workspace/globs.ts"
import { type Project, Projects } from "../workspace/projects.ts"
import { inferredRolesTest } from "../workspace/roles.ts"

/** What the command line says about rules. It overrules the config. */
export interface RuleChoice {
  readonly preset?: Preset | undefined
  /** Run these rules, and no others. */
  readonly only?: ReadonlyArray<string> | undefined
  /** For a linter that picks the rules itself: all are on but those that `rules`, or an override's preset, turn off. */
  readonly everyRule?: boolean
}

type Layer = Pick<Config, "preset" | "rules" | "scope">
type Severities = FileSettings["severities"]

const GROUPS: Readonly<Record<Preset, ReadonlyArray<Group>>> = {
  bugs: ["recommended", "atom"],
  recommended: ["recommended", "atom"],
  strict: ["recommended", "atom", "strict"]
}

type Own = ReadonlyMap<string, OwnRule>

const noOwnRules: Own = new Map()

const unknownRule = (id: string, own: Own): string =>
  `unknown rule "${id}"${suggest(id, [...ruleDocs.keys(), ...own.keys()], '"efflint rules" lists them')}`

/** Enough of the own rules for `folder` and below to tell whether each of these ids exists. */
const ownRulesFor = Effect.fnUntraced(function* (
  ids: ReadonlyArray<string>,
  folder: string,
  ownRulesIn: OwnRulesLookup
) {
  const near = (yield* ownRulesIn(folder))?.byId ?? noOwnRules
  return ids.every((id) => near.has(id) || canonicalId(id)) ? near : yield* ownRulesUnder(folder, ownRulesIn)
})

/** The rule that an id on the command line names. An own rule takes the place of one of ours with the same id. */
export const resolveRule = Effect.fnUntraced(function* (
  id: string,
  ownRulesIn: OwnRulesLookup,
  paths: ReadonlyArray<string> = []
) {
  const given = yield* Effect.forEach(paths, ownRulesIn)
  const own = given.find((found) => found?.byId.has(id))?.byId ?? (yield* ownRulesFor([id], process.cwd(), ownRulesIn))
  const rule: RuleDoc | undefined = own.get(id) ?? ruleDocs.get(canonicalId(id) ?? id)
  return rule ?? (yield* new UsageError({ message: unknownRule(id, own) }))
})

const presetOf = (layers: ReadonlyArray<Layer>, given: Preset | undefined): Preset =>
  given ?? layers.findLast((layer) => layer.preset)?.preset ?? "recommended"

/** The rules that are on under these layers of config, of which the last wins. */
export function severitiesOf(
  layers: ReadonlyArray<Layer>,
  { preset, only = [], everyRule }: RuleChoice,
  own: Own = noOwnRules
): Severities {
  const base = presetOf(layers, preset)
  const takesAll = everyRule && !layers.slice(1).some((layer) => layer.preset)
  const fits = ({ metadata }: RuleDoc): boolean => base !== "bugs" || metadata.category === "bug"
  // The checks guard the gate itself, so every preset has them.
  const ours = [...rules.filter((rule) => takesAll || (GROUPS[base].includes(rule.group) && fits(rule))), ...checks]
  const theirs = [...own.values()].filter((rule) => rule.isOn && fits(rule))
  const on = new Map([...ours.filter(({ id }) => !own.has(id)), ...theirs].map(({ id, severity }) => [id, severity]))
  for (const [spelling, level] of layers.flatMap((layer) => Object.entries(layer.rules ?? {}))) {
    const id = own.has(spelling) ? spelling : (canonicalId(spelling) ?? spelling)
    if (level === "off") on.delete(id)
    else on.set(id, level === "error" ? "error" : "warning")
  }
  const chosen = only.map((id): [string, Severity] => [
    id,
    on.get(id) ?? (own.get(id) ?? ruleDocs.get(id))?.severity ?? "error"
  ])
  return Object.fromEntries(only.length > 0 ? chosen : on)
}

export const checkRuleIds = Effect.fnUntraced(function* (
  { root, config: { value, errorAt } }: Project,
  ownRulesIn?: OwnRulesLookup
) {
  const places = [
    [[], value] as const,
    ...(value.overrides ?? []).map((layer, index) => [["overrides", index], layer] as const)
  ]
  for (const [place, layer] of places) {
    const foreign = Object.keys(layer.rules ?? {}).filter((id) => canonicalId(id) === undefined)
    const own =
      foreign.length === 0 ? noOwnRules : yield* ownRulesFor(foreign, root, ownRulesIn ?? makeOwnRulesLookup())
    const unknown = foreign.find((id) => !own.has(id))
    if (unknown !== undefined) return yield* errorAt([...place, "rules", unknown], unknownRule(unknown, own))
  }
})

type SettingsOf = (file: string, detected: EffectVersion | undefined) => FileSettings

function projectSettings(
  { root, config: { value: config }, roleOf }: Project,
  choice: RuleChoice,
  own: Own
): SettingsOf {
  const overrides = (config.overrides ?? []).map((layer, index) => ({ layer, index, covers: globTest(layer.files) }))
  const listed = config.barrels ?? []
  const barrels = {
    specifiers: listed.filter((barrel) => !barrel.startsWith(".")),
    files: listed.map((barrel) => modulePath(path.resolve(root, barrel)))
  }
  const fallback = config.effectVersion === undefined ? "unknown" : (String(config.effectVersion) as EffectVersion)
  const known = new Map<string, Severities>()
  const ownRuleIds = [...own.keys()]
  const inferredRolesOf = inferredRolesTest(config.roles)
  const fileGlobs = { ignore: config.ignore, roles: config.roles }

  return (file, detected) => {
    const relative = relativePath(root, file)
    const covering = overrides.filter(({ covers }) => covers(relative))
    const layers = [config, ...covering.map(({ layer }) => layer)]
    const key = covering.map(({ index }) => index).join()
    const severities = known.get(key) ?? severitiesOf(layers, choice, own)
    known.set(key, severities)
    const scope = layers.findLast((layer) => layer.scope)?.scope ?? "effect"
    return {
      path: relative,
      role: roleOf(file),
      inferredRoles: inferredRolesOf(relative),
      isStrict: presetOf(layers, choice.preset) === "strict",
      version: detected ?? fallback,
      scope,
      barrels,
      fileGlobs,
      severities,
      ownRuleIds
    }
  }
}

/** Works out each file's settings from its project's config, its package and the command line. */
export const makeSettingsLookup = Effect.fnUntraced(function* (
  given: RuleChoice & { readonly paths?: ReadonlyArray<string> },
  ownRulesIn: OwnRulesLookup = makeOwnRulesLookup()
) {
  const [projects, services] = [yield* Projects, yield* Effect.context<Disk | Git | Projects>()]
  const named = yield* Effect.forEach(given.only ?? [], (id) => resolveRule(id, ownRulesIn, given.paths))
  const choice = { ...given, only: named.map(({ id }) => id) }
  const versionIn = makeVersionLookup()
  const known = new Map<Project, Map<Own, SettingsOf>>()

  const settingsIn = memoized(
    Effect.fnUntraced(function* (folder: string) {
      const [project, own] = [yield* projects.of(folder), (yield* ownRulesIn(folder))?.byId ?? noOwnRules]
      if (!known.has(project)) yield* Effect.provide(checkRuleIds(project, ownRulesIn), services)
      const byOwn = known.get(project) ?? new Map<Own, SettingsOf>()
      const settingsOf = byOwn.get(own) ?? projectSettings(project, choice, own)
      known.set(project, byOwn.set(own, settingsOf))
      const version = yield* versionIn(folder)
      return (file: string): FileSettings => settingsOf(file, version)
    })
  )
  const lookup: SettingsLookup = (file) => Effect.map(settingsIn(path.dirname(file)), (settingsOf) => settingsOf(file))
  return lookup
})
