import { appliesTo, hasStatementFor, isTriggered } from "../rules/applicability.ts"
import { rules } from "../rules/catalog.ts"
import type { Matcher, Rule } from "../rules/definition.ts"
import { type FileFacts, intrinsicsFor } from "../rules/intrinsics.ts"
import { mayMatchIn } from "../rules/required-words.ts"
import { type Compiled, specialiser } from "../rules/specialise.ts"
import { type EffectName, effectNames, type Reference, referencesIn } from "../syntax/effect-names.ts"
import type { Import } from "../syntax/imports.ts"
import type { Outline } from "../syntax/outline.ts"
import { languageOf } from "../syntax/parse.ts"
import type { Job } from "./job.ts"

/** For each name, the scopes in which it is not the import or global that it looks like; `true` for the whole file. */
export type Shadows = ReadonlyMap<string, ReadonlyArray<Matcher> | true>

/** What is known of a file so far. Before it is parsed, its imports are those that its text shows, and nothing is shadowed. */
export interface Knowledge {
  readonly inScope: boolean
  readonly imports: ReadonlyArray<Import>
  readonly shadows: Shadows
  readonly outline: Outline | undefined
}

export interface Plan {
  readonly names: ReadonlyArray<EffectName>
  readonly references: ReadonlyArray<Reference>
  readonly searches: ReadonlyArray<readonly [Rule, Compiled]>
  /** The imported and global names that the searches rely on. */
  readonly reliedOn: ReadonlySet<string>
}

const forEveryFile = rules.filter(({ metadata }) => metadata.everyFile)

/** Most files of a repository have nothing to do with Effect. This tells most of those at a glance. */
export function isBystander({ text, settings: { scope, barrels, ownRuleIds, role, path } }: Job): boolean {
  const mayBeInScope = scope === "all" || barrels.files.length + barrels.specifiers.length > 0 || text.includes("effect")
  return !mayBeInScope && ownRuleIds.length === 0 && !forEveryFile.some((rule) => appliesTo(rule, role, path))
}

/** The searches that could find something in a file. With none, the file need not be parsed. */
export function planSearches({ file, text, settings, exhaustive }: Job, { inScope, imports, shadows, outline }: Knowledge): Plan {
  const { role, version, barrels, severities } = settings
  const names = effectNames(imports, file, barrels)
  const candidates = rules.filter(
    (rule) =>
      (inScope || rule.metadata.everyFile) &&
      rule.id in severities &&
      !settings.ownRuleIds.includes(rule.id) &&
      appliesTo(rule, role, settings.path) &&
      (exhaustive || (hasStatementFor(rule, outline, names) && isTriggered(rule, text, names)))
  )
  const references = referencesIn(text, names)
  const reliedOn = new Set<string>()
  if (candidates.length === 0) return { names, references, searches: [], reliedOn }

  const shadowedIn: FileFacts["shadowedIn"] = (name) => {
    reliedOn.add(name)
    return shadows.get(name) ?? []
  }
  const facts: FileFacts = { text, language: languageOf(file, text), role, version, inScope, imports, references, shadowedIn }
  const compile = specialiser(intrinsicsFor(facts), exhaustive ? () => true : mayMatchIn(text))
  const searches = candidates.flatMap((rule) => {
    const compiled = compile(rule)
    return compiled ? [[rule, compiled] as const] : []
  })
  return { names, references, searches, reliedOn }
}
