import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../../core/edit.ts"
import { isUsedInMarkup } from "../../syntax/components.ts"
import { extentOf } from "../../syntax/parse.ts"
import { type Code, commentsIn, isTypeScript, textOf } from "../code/file.ts"
import { matchAt, removeLines } from "../code/layout.ts"
import { kindOf } from "../code/nodes.ts"
import { styleOf } from "../code/style.ts"
import { type Scoped, scopesOf } from "../code/trees.ts"
import { applyEdits, insertAfter, insertBefore, replace } from "../edits.ts"
import { withoutKeyword } from "./add.ts"
import { bindingsOf, type BoundName, importsOf, type ImportStatement, typeKeywordOf } from "./table.ts"
import { usageOf } from "./uses.ts"

/** Removes an item of a list, with its comma. Comments stay. */
function removeItem(code: Code, item: SgNode, isKeptAfter: boolean): Array<Edit> {
  const { start, end } = extentOf(item)
  const comma = matchAt(code, /\s*,/y, end)
  const [previous, next] = [item.prev(), item.next()?.next()]
  const isInline = previous?.range().end.line === item.range().start.line
  if (!isKeptAfter && isInline && previous && kindOf(previous) === ",")
    return [replace({ start: extentOf(previous).start, end }, "")]
  if (comma !== undefined) return [removeLines(code, { start, end: end + comma.length })]
  return [removeLines(code, item), ...(next && kindOf(next) === "," ? [replace(next, "")] : [])]
}

function removals(code: Code, { node, names, list }: ImportStatement, orphans: ReadonlySet<string>): Array<Edit> {
  const gone = names.filter(({ local }) => orphans.has(local))
  if (gone.length === 0) return []
  if (gone.length === names.length) {
    // A semicolon on a later line guards the next statement.
    const whole = {
      start: extentOf(node).start,
      end: extentOf(node).start + textOf(code, node).replace(/\s+;$/, "").length
    }
    const comments = commentsIn(code, node).map((comment) => textOf(code, comment) + styleOf(code).eol)
    const removal = removeLines(code, whole)
    const blank = removal.start === 0 && comments.length === 0 ? (matchAt(code, /[\r\n]*/y, removal.end) ?? "") : ""
    return [replace({ start: removal.start, end: removal.end + blank.length }, comments.join(""))]
  }
  const lastKept = names.findLastIndex(({ local }) => !orphans.has(local))
  if (list && kindOf(names[lastKept]?.node) === "identifier" && commentsIn(code, node).length === 0) {
    return [replace({ start: extentOf(names[lastKept]?.node as SgNode).end, end: extentOf(list).end }, "")]
  }
  return names.flatMap((name, index) => (orphans.has(name.local) ? removeItem(code, name.node, index < lastKept) : []))
}

/** Marks the names that are left to types alone, or the whole statement if it keeps no other, as linters ask. */
function asTypes(
  code: Code,
  { node, names, typeKeyword }: ImportStatement,
  orphans: ReadonlySet<string>,
  types: ReadonlySet<string>
): Array<Edit> {
  const kept = names.filter(({ local }) => !orphans.has(local))
  const marked = kept.filter(({ local, typeOnly }) => types.has(local) && !typeOnly)
  const isTouched = marked.length > 0 || kept.length < names.length
  if (typeKeyword || !isTouched || kept.length === 0 || /["']\s*(?:with|assert)\b|=\s*require\b/.test(node.text()))
    return []
  const isListed = (name: BoundName): boolean => kindOf(name.node) === "import_specifier"
  if (!kept.every((name) => name.typeOnly || marked.includes(name)) || (names.length > 1 && !names.every(isListed)))
    return marked.filter(isListed).map((name) => insertBefore(name.node, "type "))
  const keywords = kept.flatMap((name) => typeKeywordOf(name.node) ?? [])
  return [insertAfter(node.child(0) as SgNode, " type"), ...keywords.map((keyword) => withoutKeyword(code, keyword))]
}

/** A file after its edits. */
interface Edited {
  readonly text: string
  readonly scoped: Scoped
}

/**
 * The text of `head`, which holds the imports of `edited`, less those that `before` used and `edited` does not. One that was
 * idle already is not ours to remove.
 */
export function withoutOrphans(
  before: Code,
  head: Code,
  { text, scoped }: Edited,
  removedWords: ReadonlySet<string>
): string {
  // JSX may use React without naming it, and JavaScript names its types in comments.
  const isNeededUnseen = (name: string): boolean =>
    (name === "React" && before.parsed.language === "Tsx") ||
    isUsedInMarkup(before.file, text, name) ||
    (!isTypeScript(before.file, text) && text.includes(`{${name}`))
  // A decorator may have the compiler write a parameter's type out as a value.
  const mayMarkTypes = scoped.nodesOf("Decorator").length === 0
  const [orphans, types] = [new Set<string>(), new Set<string>()]
  for (const name of bindingsOf(head).keys()) {
    const now = removedWords.has(name) && !isNeededUnseen(name) ? usageOf(scoped, name) : "value"
    if (now === "value") continue
    const earlier = bindingsOf(before).has(name) ? usageOf(scopesOf(before), name) : "value"
    if (now === undefined && earlier !== undefined) orphans.add(name)
    if (now === "type" && earlier === "value" && mayMarkTypes) types.add(name)
  }
  return applyEdits(
    head.text,
    importsOf(head).flatMap((statement) => [
      ...removals(head, statement, orphans),
      ...asTypes(head, statement, orphans, types)
    ])
  )
}
