import type { SgNode } from "@ast-grep/napi"
import { firstPast } from "../core/bisect.ts"
import type { Extent } from "../core/edit.ts"
import { extentOf } from "../syntax/parse.ts"

export interface PlacedNode extends Extent {
  readonly node: SgNode
}

/** The nodes below the root that hold a stretch of text, from the outermost in. */
export type NodePath = (extent: Extent) => Array<PlacedNode>

interface Branch extends PlacedNode {
  children?: ReadonlyArray<Branch>
}

/** tree-sitter finds a parent or a sibling by a walk over the others. This lists no node's children twice. */
export function nodePathIn(root: SgNode): NodePath {
  const top: Branch = { node: root, start: 0, end: Infinity }

  function childHolding(parent: Branch, { start, end }: Extent): Branch | undefined {
    const children = (parent.children ??= parent.node.children().map((node) => ({ node, ...extentOf(node) })))
    const child = children[firstPast(children, (one) => one.start > start) - 1]
    return child && child.start <= start && end <= child.end ? child : undefined
  }

  return (extent) => {
    const path: Array<PlacedNode> = []
    for (let next = childHolding(top, extent); next; next = childHolding(next, extent)) path.push(next)
    return path
  }
}
