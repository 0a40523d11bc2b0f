import type { NapiConfig, SgNode } from "@ast-grep/napi"
import { withNodes } from "../own-rules/nodes.ts"
import { messageFor } from "../rules/catalog.ts"
import type { Matcher, Rule } from "../rules/definition.ts"
import { outdatedAt, outdatedMessage } from "../rules/outdated-api.ts"
import type { Compiled } from "../rules/specialise.ts"
import { type EffectName, effectPathOf, type Reference } from "../syntax/effect-names.ts"
import { atTopLevel, type Import, readImports } from "../syntax/imports.ts"
import { outlineOf } from "../syntax/outline.ts"
import { extentOf, languageOf, type Parsed, parseSource } from "../syntax/parse.ts"
import { declarationsOf, mayDeclare } from "../syntax/scopes.ts"
import type { Job, Match } from "./job.ts"
import { type Found, isLarge, largeFileSearch } from "./large/search.ts"
import { MAX_DEPTH, nestingProblem } from "./limits.ts"
import { type Plan, planSearches, type Shadows } from "./plan.ts"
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
  /** Why no rule was run, for a file that is past a limit. */
  readonly refused?: string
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

const nativeSearch = (root: SgNode) => (rule: Compiled): Array<Found> =>
  root.findAll(rule as NapiConfig).map((node) => ({ node, bound: (variable) => node.getMatch(variable) }))

function messageAt(rule: Rule, { node, bound }: Found, { settings, references }: Source): string {
  const outdated = rule.id === "no-outdated-api" && settings.version === "4" ? outdatedAt(node, references) : undefined
  if (outdated) return outdatedMessage(outdated)
  return messageFor(rule, settings.version).replace(/\$([A-Z_]+)/g, (whole, name: string) => bound(name)?.text() ?? whole)
}

/** Runs the rules on one file's text. */
export function analyse(job: Job): Analysis {
  const { file, text, settings } = job
  const isInScope = (imports: ReadonlyArray<Import>): boolean =>
    settings.scope === "all" || imports.some(({ source }) => effectPathOf(source, file, settings.barrels))
  const apparent = readImports(text)
  const inScope = isInScope(apparent)
  // JSX text can pass for any token, so a file that holds some has no outline.
  const outline = inScope && !(languageOf(file, text) === "Tsx" && /<\/|\/>/.test(text)) ? outlineOf(text) : undefined
  const first = planSearches(job, { inScope, imports: apparent, shadows: new Map(), outline })
  const mayBeTooDeep = outline !== undefined && outline.depth > MAX_DEPTH
  const needsTree = first.searches.length > 0 || mayBeTooDeep || (inScope && (job.exhaustive || mentionsSuppression(text)))
  const { ownMatches = [], ownRuleIds } = settings
  const hasOwnWork = ownMatches.length > 0 || (ownRuleIds.some((id) => text.includes(id)) && mentionsSuppression(text))
  if (!needsTree && !hasOwnWork) return { inScope, matches: [] }

  const parsed = parseSource(file, text)
  const refused = mayBeTooDeep || !outline ? nestingProblem(parsed.root) : undefined
  if (refused !== undefined) return { inScope, matches: [], refused }

  // The first plan trusted the text. The tree shows which imports are real, and where a name means something else.
  const imports = atTopLevel(parsed.root, apparent)
  const shadows = findShadows(job, parsed.root, imports, first)
  const wasRight = shadows.size === 0 && imports.length === apparent.length
  const { names, references, searches } = wasRight ? first : planSearches(job, { inScope: isInScope(imports), imports, shadows, outline })

  const source: Source = { ...job, parsed, imports, names, references }
  const search = isLarge(text, outline) ? largeFileSearch(parsed.root) : nativeSearch(parsed.root)
  const matches = searches.flatMap(([rule, compiled]) =>
    search(compiled).map(
      (found): NodeMatch => ({ rule: rule.id, message: messageAt(rule, found, source), node: found.node, ...extentOf(found.node) })
    )
  )
  const kept = applySuppressions(job, parsed.root, [...matches, ...withNodes(parsed.root, ownMatches)])
  return { inScope, source, matches: kept.sort((a, b) => a.start - b.start || a.end - b.end) }
}
