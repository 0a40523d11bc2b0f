import type { SgNode } from "@ast-grep/napi"
import { suggest } from "../project/spelling.ts"
import { canonicalId, ruleDocs } from "../rules/catalog.ts"
import { type Lines, linesOf } from "../syntax/lines.ts"
import { type Extent, extentOf } from "../syntax/parse.ts"
import { type Directive, parseDirective } from "./directives.ts"
import type { Job, Match } from "./job.ts"

type Line = number | "file"

interface Suppression extends Directive, Extent {
  readonly node: SgNode
  /** The line whose findings it covers. */
  readonly target: Line
  readonly used: Set<string>
}

export const mentionsSuppression = (text: string): boolean => text.includes("efflint-ignore") || text.includes("ast-grep-ignore")

function readSuppressions(text: string, root: SgNode, lines: Lines): Array<Suppression> {
  const comments = root.findAll({ rule: { kind: "comment" } }).map((node) => ({ node, ...extentOf(node) }))
  const lineAt = (offset: number): number => lines.positionAt(offset).line
  const code = /[^\s{}]/g
  const suppressions: Array<Suppression> = []

  // Going backwards, so that each comment of a stack learns from the next where the code starts.
  let following = { comment: -1, code: text.length }
  for (const { node, start, end } of comments.toReversed()) {
    const isInJsx = text[start - 1] === "{" && text[end] === "}"
    const pattern = isInJsx ? code : /\S/g
    pattern.lastIndex = end
    const next = pattern.exec(text)?.index ?? text.length
    following = { comment: start, code: next === following.comment ? following.code : next }

    const directive = parseDirective(text.slice(start, end))
    if (!directive) continue
    const line = lineAt(start)
    const isTrailing = /\S/.test(text.slice(lines.startOf(line), isInJsx ? start - 1 : start))
    // ast-grep takes a comment on the first line, with a blank line under it, for the whole file.
    const headsFile = directive.keyword === "ast-grep-ignore" && line === 1 && !isTrailing && lineAt(next) > 2
    const target = directive.keyword === "efflint-ignore-file" || headsFile ? "file" : isTrailing ? line : lineAt(following.code)
    suppressions.push({ ...directive, node, start, end, target, used: new Set() })
  }
  return suppressions.reverse()
}

/** Removes the matches that comments suppress, and adds one for each comment that is at fault itself. */
export function applySuppressions<M extends Match>(
  { text, settings: { severities, ownRuleIds } }: Job,
  root: SgNode,
  matches: Array<M>
): Array<M | (Match & { readonly node: SgNode })> {
  if (!mentionsSuppression(text)) return matches
  const lines = linesOf(text)
  const suppressions = readSuppressions(text, root, lines)
  const resolve = (id: string): string | undefined => (ownRuleIds.includes(id) ? id : canonicalId(id))

  const byTarget = new Map<string, Suppression>()
  for (const suppression of suppressions.toReversed()) {
    const everything = suppression.keyword === "ast-grep-ignore" && suppression.ids.length === 0
    for (const id of everything ? ["*"] : suppression.ids.map(resolve)) byTarget.set(`${suppression.target} ${id}`, suppression)
  }
  const kept = matches.filter(({ rule, start }) => {
    const { line } = lines.positionAt(start)
    const covering = [`${line} ${rule}`, `file ${rule}`, `${line} *`, "file *"].flatMap((key) => byTarget.get(key) ?? [])
    for (const { used } of covering) used.add(rule)
    return covering.length === 0
  })

  function faultOf({ keyword, ids, reason, used }: Suppression): readonly [rule: string, message: string] | undefined {
    if (keyword === "ast-grep-ignore") return undefined
    const unknown = ids.find((id) => resolve(id) === undefined)
    if (unknown !== undefined) {
      const ending = suggest(unknown, [...ruleDocs.keys(), ...ownRuleIds], '"efflint rules" lists the ids')
      return ["invalid-suppression", `Name a rule that exists. "${unknown}" is unknown${ending}`]
    }
    if (ids.length === 0) return ["invalid-suppression", `Name the rule to suppress: // ${keyword} <id> -- <reason>`]
    if (reason === "") return ["invalid-suppression", `Give a reason: // ${keyword} ${ids.join(", ")} -- <reason>`]
    // A rule that is off in this run may be on in another.
    const idle = ids.filter((id) => Object.hasOwn(severities, resolve(id) ?? "") && !used.has(resolve(id) ?? ""))
    if (idle.length === 0) return undefined
    const what = idle.length === ids.length ? "this suppression" : `${idle.join(", ")} from this suppression`
    return ["unused-suppression", `Remove ${what}: ${idle.join(", ")} has no finding for it to cover.`]
  }

  const faults = suppressions.flatMap((suppression) => {
    const [rule = "", message = ""] = faultOf(suppression) ?? []
    const { node, start, end } = suppression
    return Object.hasOwn(severities, rule) ? [{ rule, message, node, start, end }] : []
  })
  return [...kept, ...faults]
}
