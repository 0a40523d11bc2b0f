import type { SgNode } from "@ast-grep/napi"
import { firstPast } from "../syntax/bisect.ts"
import { type Extent, extentOf } from "../syntax/parse.ts"

/** Gives each match the smallest node of our own tree that holds it. No node's children are listed twice. */
export function withNodes<M extends Extent>(root: SgNode, matches: ReadonlyArray<M>): Array<M & { readonly node: SgNode }> {
  interface Branch extends Extent {
    readonly node: SgNode
    children?: ReadonlyArray<Branch>
  }
  const top: Branch = { node: root, start: 0, end: Infinity }

  function childHolding(parent: Branch, { start, end }: Extent): Branch | undefined {
    const children = (parent.children ??= parent.node.children().map((node) => ({ node, ...extentOf(node) })))
    const child = children[firstPast(children, (one) => one.start > start) - 1]
    return child && child.start <= start && end <= child.end ? child : undefined
  }

  return matches.map((match) => {
    let reached = top
    for (let next = childHolding(top, match); next; next = childHolding(next, match)) reached = next
    return { ...match, node: reached.node }
  })
}
