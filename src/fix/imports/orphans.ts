import type { SgNode } from "@ast-grep/napi"
import { escapeRegex } from "../../syntax/effect-names.ts"
import { extentOf } from "../../syntax/parse.ts"
import { type Code, commentsIn, isTypeScript, textOf } from "../code/file.ts"
import { matchAt, removeLines } from "../code/layout.ts"
import { ANY_NAME, isName, localScopeOf } from "../code/names.ts"
import { kindOf } from "../code/nodes.ts"
import { styleOf } from "../code/style.ts"
import { applyEdits, type Edit, replace } from "../edits.ts"
import { bindingsOf, importsOf, type ImportStatement } from "./table.ts"

/** Those of `names` that the code outside the imports refers to. */
function usedAmong(code: Code, names: ReadonlyArray<string>): Set<string> {
  const used = new Set<string>()
  if (names.length === 0) return used
  const regex = `^(${names.map(escapeRegex).join("|")})$`
  for (const node of code.parsed.root.findAll({ rule: { ...ANY_NAME, regex } })) {
    const name = node.text()
    if (used.has(name) || !isName(node) || /^(?:import_|namespace_import)/.test(kindOf(node.parent()))) continue
    const isReexport = kindOf(node.parent()) === "export_specifier" && node.ancestors()[2]?.field("source")
    if (!isReexport && (kindOf(node) === "type_identifier" || !localScopeOf(code, name, node))) used.add(name)
  }
  return used
}

/** Removes an item of a list, with its comma. Comments stay. */
function removeItem(code: Code, item: SgNode, isKeptAfter: boolean): Array<Edit> {
  const { start, end } = extentOf(item)
  const comma = matchAt(code, /\s*,/y, end)
  const [previous, next] = [item.prev(), item.next()?.next()]
  const isInline = previous?.range().end.line === item.range().start.line
  if (!isKeptAfter && isInline && previous && kindOf(previous) === ",") return [replace({ start: extentOf(previous).start, end }, "")]
  if (comma !== undefined) return [removeLines(code, { start, end: end + comma.length })]
  return [removeLines(code, item), ...(next && kindOf(next) === "," ? [replace(next, "")] : [])]
}

function removals(code: Code, { node, names, list }: ImportStatement, orphans: ReadonlySet<string>): Array<Edit> {
  const gone = names.filter(({ local }) => orphans.has(local))
  if (gone.length === 0) return []
  if (gone.length === names.length) {
    // A semicolon on a later line guards the next statement.
    const whole = { start: extentOf(node).start, end: extentOf(node).start + textOf(code, node).replace(/\s+;$/, "").length }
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

/** The text of `after`, less the imports that `before` used and it does not. One that was idle already is not ours to remove. */
export function withoutOrphans(before: Code, after: Code, removedText: string): string {
  const words = new Set(removedText.match(/[\p{ID_Continue}$]+/gu))
  // JSX may use React without naming it, and JavaScript names its types in comments.
  const isNeededUnseen = (name: string): boolean =>
    (name === "React" && after.parsed.language === "Tsx") || (!isTypeScript(after.file) && after.text.includes(`{${name}`))
  const suspects = [...bindingsOf(after).keys()].filter((name) => words.has(name) && !isNeededUnseen(name))
  const stillUsed = usedAmong(after, suspects)
  const orphans = usedAmong(before, suspects.filter((name) => !stillUsed.has(name)))
  return applyEdits(after.text, importsOf(after).flatMap((statement) => removals(after, statement, orphans)))
}
