import type { SgNode } from "@ast-grep/napi"
import { firstPast } from "../core/bisect.ts"
import type { SuppressingComment } from "../core/finding.ts"
import { groupBy } from "../core/group-by.ts"
import { plural } from "../core/printable.ts"
import { suggest } from "../core/spelling.ts"
import { canonicalId, ruleDocs } from "../rules/catalog.ts"
import { type Lines, linesOf } from "../syntax/lines.ts"
import { type Comments, commentsOf, type Coverage, type Region } from "./coverage.ts"
import { type Directive, parseDirective } from "./directives.ts"
import type { FileSettings, Job, Match } from "./job.ts"
import { onceFlaggedIn } from "./narrowed-rules.ts"
import type { PlacedNode } from "./node-path.ts"

interface Suppression extends Directive, PlacedNode {
  readonly coversFile: boolean
  readonly coverage: Coverage
  /** How many findings it hides, by rule. */
  readonly hides: Map<string, number>
}

const EVERY_RULE = "*"

export const mentionsSuppression = (text: string): boolean =>
  text.includes("efflint-ignore") || text.includes("ast-grep-ignore")

const isBlanket = ({ keyword, ids }: Directive): boolean => keyword === "ast-grep-ignore" && ids.length === 0

const ruleNamed = (id: string, { ownRuleIds }: FileSettings): string | undefined =>
  ownRuleIds.includes(id) ? id : canonicalId(id)

function readSuppressions(text: string, { all, code, coverageOf }: Comments, lines: Lines): Array<Suppression> {
  const wholeFile: Coverage = {
    line: 0,
    code: () => code,
    certain: [{ start: 0, end: text.length }],
    fallbacks: () => []
  }
  // ast-grep takes a comment on the first line, with a blank line under it, for the whole file.
  const headsFile = ({ start, end }: PlacedNode): boolean =>
    start < lines.endOf(1) &&
    text.slice(0, start).trim() === "" &&
    text.slice(end, Math.max(end, lines.endOf(2))).trim() === ""

  return all.flatMap((comment) => {
    const directive = parseDirective(text.slice(comment.start, comment.end))
    if (!directive) return []
    const { keyword } = directive
    const coversFile = keyword === "efflint-ignore-file" || (keyword === "ast-grep-ignore" && headsFile(comment))
    const coverage = coversFile ? wholeFile : coverageOf(comment)
    return { ...directive, ...comment, coversFile, coverage, hides: new Map() }
  })
}

/** Finds those of the matches that are of a rule and start in a region. */
function searchIn<M extends Match>(matches: ReadonlyArray<M>): (rule: string, region: Region) => Array<M> {
  const inOrder = matches.toSorted((a, b) => a.start - b.start)
  const byRule = groupBy(inOrder, ({ rule }) => rule).set(EVERY_RULE, inOrder)
  return (rule, { start, end, admits }) => {
    const found = byRule.get(rule) ?? []
    const indexAt = (offset: number): number => firstPast(found, (match) => match.start >= offset)
    return found.slice(indexAt(start), indexAt(end)).filter((match) => admits?.(match) ?? true)
  }
}

/** The comment that hides each match. Of two that hide the same, it is the later, and never one for the whole file. */
function cover<M extends Match>(
  suppressions: ReadonlyArray<Suppression>,
  matches: ReadonlyArray<M>,
  settings: FileSettings
): Map<M, Suppression> {
  const hidden = new Map<M, Suppression>()
  const hide = (suppression: Suppression, rule: string, found: ReadonlyArray<M>): void => {
    if (found.length > 0) suppression.hides.set(rule, found.length)
    for (const match of found) if (!suppression.coversFile || !hidden.has(match)) hidden.set(match, suppression)
  }

  const claims = suppressions.flatMap((suppression) => {
    const rules = isBlanket(suppression) ? [EVERY_RULE] : suppression.ids.flatMap((id) => ruleNamed(id, settings) ?? [])
    return rules.map((rule) => [suppression, rule] as const)
  })
  // A second comment for the same line and rule has nothing left to cover there.
  const byLine = new Map(
    claims
      .filter(([{ coverage }]) => coverage.certain.length > 0)
      .map((claim) => [`${claim[0].coverage.line} ${claim[1]}`, claim])
  )
  const within = searchIn(matches)
  const certain = new Map<(typeof claims)[number], ReadonlyArray<M>>()
  for (const claim of byLine.values()) {
    const [suppression, rule] = claim
    const found = suppression.coverage.certain.flatMap((region) => within(rule, region))
    hide(suppression, rule, found)
    certain.set(claim, found)
  }
  const isFree = (match: M): boolean => hidden.get(match)?.coversFile ?? true
  const freeWithin = searchIn(matches.filter(isFree))
  for (const claim of claims) {
    const [suppression, rule] = claim
    if (certain.get(claim)?.some((match) => hidden.get(match) === suppression)) continue
    for (const region of suppression.coverage.fallbacks()) {
      const found = freeWithin(rule, region).filter(isFree)
      hide(suppression, rule, found)
      if (found.length > 0) break
    }
  }
  return hidden
}

type Fault = Pick<Match, "rule" | "message" | "advisory">

const invalid = (message: string): Fault => ({ rule: "invalid-suppression", message })

function faultOf(
  suppression: Suppression,
  settings: FileSettings,
  wasFlagged: (rule: string, coverage: Coverage) => boolean
): Fault | undefined {
  const { keyword, ids, reason, hides, coversFile, coverage } = suppression
  if (keyword === "ast-grep-ignore") {
    const count = hides.get(EVERY_RULE)
    if (!coversFile || count === undefined) return undefined
    const problem = `This comment turns every rule off for the whole file, and hides ${plural(count, "finding")}.`
    return { ...invalid(`${problem} Remove it, or write: // efflint-ignore-file <id> -- <reason>`), advisory: true }
  }
  const unknown = ids.find((id) => ruleNamed(id, settings) === undefined)
  if (unknown !== undefined) {
    const ending = suggest(unknown, [...ruleDocs.keys(), ...settings.ownRuleIds], '"efflint rules" lists the ids')
    return invalid(`Name a rule that exists. "${unknown}" is unknown${ending}`)
  }
  if (ids.length === 0) return invalid(`Name the rule to suppress: // ${keyword} <id> -- <reason>`)
  if (reason === "") return invalid(`Give a reason: // ${keyword} ${ids.join(", ")} -- <reason>`)

  const ruleOf = (id: string): string => ruleNamed(id, settings) ?? id
  // A rule that is off in this run may be on in another.
  const idle = ids.filter((id) => Object.hasOwn(settings.severities, ruleOf(id)) && !hides.has(ruleOf(id)))
  if (idle.length === 0) return undefined
  const dead = idle.filter((id) => settings.ownRuleIds.includes(id) || !wasFlagged(ruleOf(id), coverage))
  const named = (dead.length > 0 ? dead : idle).join(", ")
  const what = (dead.length || idle.length) === ids.length ? "this suppression" : `${named} from this suppression`
  const proviso = dead.length > 0 ? "" : ", unless a stricter preset needs it"
  const message = `Remove ${what}${proviso}: ${named} has no finding for it to cover.`
  return { rule: "unused-suppression", message, advisory: dead.length === 0 }
}

function describe({ start, end, reason, coversFile }: Suppression, lines: Lines): SuppressingComment {
  const { line: endLine, column: endColumn } = lines.positionAt(end)
  return { ...lines.positionAt(start), endLine, endColumn, reason, coversFile }
}

/** Removes the matches that comments suppress, and adds one for each comment that is at fault itself. */
export function applySuppressions<M extends Match>(
  { text, settings }: Job,
  root: SgNode,
  matches: Array<M>
): Array<M | (Match & { readonly node: SgNode })> {
  if (!mentionsSuppression(text)) return matches
  const lines = linesOf(text)
  const suppressions = readSuppressions(text, commentsOf(text, root, lines), lines)
  const hidden = cover(suppressions, matches, settings)
  const kept = matches.flatMap((match) => {
    const by = hidden.get(match)
    return !by ? match : settings.keepSuppressed ? { ...match, suppressedBy: describe(by, lines) } : []
  })

  let onceFlagged: ReturnType<typeof onceFlaggedIn> | undefined
  const answers = new Map<string, boolean>()
  const wasFlagged = (rule: string, { line, code }: Coverage): boolean => {
    const key = `${line} ${rule}`
    if (!answers.has(key)) answers.set(key, (onceFlagged ??= onceFlaggedIn(text))(rule, code()))
    return answers.get(key) === true
  }
  const faults = suppressions.flatMap((suppression) => {
    const fault = faultOf(suppression, settings, wasFlagged)
    const { node, start, end } = suppression
    return fault && Object.hasOwn(settings.severities, fault.rule) ? { ...fault, node, start, end } : []
  })
  return [...kept, ...faults]
}
