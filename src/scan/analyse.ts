import type { NapiConfig, SgNode } from "@ast-grep/napi"
import { appliesTo, isTriggered } from "../rules/applicability.ts"
import { messageFor, rules } from "../rules/catalog.ts"
import type { Matcher, Rule } from "../rules/definition.ts"
import { type FileFacts, intrinsicsFor } from "../rules/intrinsics.ts"
import { outdatedAt, outdatedMessage } from "../rules/outdated-api.ts"
import { type Compiled, specialiser } from "../rules/specialise.ts"
import { type EffectName, effectNames, effectPathOf, type Reference, referencesIn } from "../syntax/effect-names.ts"
import { atTopLevel, type Import, readImports } from "../syntax/imports.ts"
import { extentOf, languageOf, type Parsed, parseSource } from "../syntax/parse.ts"
import { declarationsOf, mayDeclare } from "../syntax/scopes.ts"
import type { Job, Match } from "./job.ts"
import { applySuppressions, mentionsSuppression } from "./suppressions.ts"

/** A parsed file, with what its imports make of its names. */
export interface Source extends Job {
  readonly parsed: Parsed
  readonly imports: ReadonlyArray<Import>
  readonly names: ReadonlyArray<EffectName>
  readonly references: ReadonlyArray<Reference>
}

export interface NodeMatch extends Match {
  readonly node: SgNode
}

export interface Analysis {
  readonly inScope: boolean
  /** Absent when no rule could match, so that the file was not parsed. */
  readonly source?: Source
  /** In order of position, less those that are suppressed. */
  readonly matches: ReadonlyArray<NodeMatch>
}

type Shadows = ReadonlyMap<string, ReadonlyArray<Matcher> | true>

interface Plan {
  readonly inScope: boolean
  readonly names: ReadonlyArray<EffectName>
  readonly references: ReadonlyArray<Reference>
  readonly searches: ReadonlyArray<readonly [Rule, Compiled]>
  /** The imported and global names that the searches rely on. */
  readonly reliedOn: ReadonlySet<string>
}

function plan({ file, text, settings, exhaustive }: Job, imports: ReadonlyArray<Import>, shadows: Shadows): Plan {
  const { role, version, barrels, severities } = settings
  const inScope = settings.scope === "all" || imports.some(({ source }) => effectPathOf(source, file, barrels))
  const names = effectNames(imports, file, barrels)
  const candidates = rules.filter(
    (rule) =>
      (inScope || rule.metadata.everyFile) &&
      rule.id in severities &&
      appliesTo(rule, role, settings.path) &&
      (exhaustive || isTriggered(rule, text, names))
  )
  const references = referencesIn(text, names)
  const reliedOn = new Set<string>()
  const shadowedIn: FileFacts["shadowedIn"] = (name) => {
    reliedOn.add(name)
    return shadows.get(name) ?? []
  }
  const compile = specialiser(intrinsicsFor({ text, language: languageOf(file, text), role, version, inScope, imports, references, shadowedIn }))
  const searches = candidates.flatMap((rule) => {
    const compiled = compile(rule)
    return compiled ? [[rule, compiled] as const] : []
  })
  return { inScope, names, references, searches, reliedOn }
}

function findShadows({ text, exhaustive }: Job, root: SgNode, imports: ReadonlyArray<Import>, { names, reliedOn }: Plan): Shadows {
  const imported = new Set(names.map(({ local }) => local))
  const importOf = (name: string): Import | undefined => imports.find((found) => found.names.some(({ local }) => local === name))
  // Nothing above a leading import can declare its name again.
  const searchFrom = (name: string): number => {
    const found = imported.has(name) ? importOf(name) : undefined
    return found && text.indexOf(name) >= found.start ? found.end : 0
  }
  const suspects = [...reliedOn].filter((name) => exhaustive || mayDeclare(text, name, searchFrom(name)))

  const shadows = new Map<string, Array<Matcher> | true>()
  for (const { name, scope } of declarationsOf(root, suspects)) {
    const earlier = shadows.get(name) ?? []
    if (scope.id() === root.id()) {
      if (!imported.has(name)) shadows.set(name, true)
    } else if (earlier !== true) {
      const { start, end } = scope.range()
      earlier.push({ range: { start: { line: start.line, column: start.column }, end: { line: end.line, column: end.column } } })
      shadows.set(name, earlier)
    }
  }
  return shadows
}

function messageAt(rule: Rule, node: SgNode, { settings, references }: Source): string {
  const outdated = rule.id === "no-outdated-api" && settings.version === "4" ? outdatedAt(node, references) : undefined
  if (outdated) return outdatedMessage(outdated)
  return messageFor(rule, settings.version).replace(/\$([A-Z_]+)/g, (whole, name: string) => node.getMatch(name)?.text() ?? whole)
}

/** Runs the rules on one file's text. */
export function analyse(job: Job): Analysis {
  const { file, text } = job
  const apparent = readImports(text)
  const first = plan(job, apparent, new Map())
  const { inScope } = first
  if (first.searches.length === 0 && !(inScope && (job.exhaustive || mentionsSuppression(text)))) return { inScope, matches: [] }

  // The first plan trusted the text. The tree shows which imports are real, and where a name means something else.
  const parsed = parseSource(file, text)
  const imports = atTopLevel(parsed.root, apparent)
  const shadows = findShadows(job, parsed.root, imports, first)
  const { names, references, searches } = shadows.size === 0 && imports.length === apparent.length ? first : plan(job, imports, shadows)

  const source: Source = { ...job, parsed, imports, names, references }
  const matches = searches.flatMap(([rule, compiled]) =>
    parsed.root
      .findAll(compiled as NapiConfig)
      .map((node): NodeMatch => ({ rule: rule.id, message: messageAt(rule, node, source), node, ...extentOf(node) }))
  )
  return { inScope, source, matches: applySuppressions(job, parsed.root, matches).sort((a, b) => a.start - b.start || a.end - b.end) }
}
