// A line that starts with a bracket or an operator continues the one above, unless a semicolon parts them.
import { firstPast } from "../core/bisect.ts"
import type { Edit } from "../core/edit.ts"
import type { Source } from "../scan/analyse.ts"
import type { Node } from "../syntax/ast.ts"

const CONTINUES = /^(?:[([`+\-<]|\/(?![/*]))/

function statementsOf(node: Node): ReadonlyArray<Node> {
  if (node.type === "SwitchCase") return node.consequent
  return "body" in node && Array.isArray(node.body) ? node.body : []
}

/** The statement above the one that starts at an offset. */
function statementBefore({ model }: Source, start: number): Node | undefined {
  let node = model.nodeAt({ start, end: start + 1 })
  while (node.start === start && node.parent && !/(?:Statement|Declaration)$/.test(node.type)) node = node.parent
  const list = node.start === start && node.parent ? statementsOf(node.parent) : []
  const at = firstPast(list, (statement) => statement.start >= start)
  return list[at] === node ? list[at - 1] : undefined
}

function isClosed({ model, text }: Source, { end }: Node): boolean {
  if (text[end - 1] === ";") return true
  const last = model.nodeAt({ start: end - 1, end })
  const owner = last.type === "BlockStatement" ? last.parent : last
  return text[end - 1] === "}" && /(?:Statement|CatchClause|FunctionDeclaration)$/.test(owner?.type ?? "")
}

/** The same edits, with a semicolon before any that would join its statement to the one above. */
export const withoutRunOns = (source: Source, edits: ReadonlyArray<Edit>): ReadonlyArray<Edit> =>
  edits.map((edit, index) => {
    const before = CONTINUES.test(edit.text) ? statementBefore(source, edit.start) : undefined
    if (!before || isClosed(source, before)) return edit
    const isPreceded = edits.some(
      ({ start, end }, at) => start === edit.start && (end < edit.end || (end === edit.end && at < index))
    )
    return isPreceded ? edit : { ...edit, text: `;${edit.text}` }
  })
