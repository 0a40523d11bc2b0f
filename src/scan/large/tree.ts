import type { Range, SgNode } from "@ast-grep/napi"
import { firstPast } from "../../syntax/bisect.ts"
import type { Extent } from "../../syntax/parse.ts"

/** A syntax node that knows its place among its siblings, and asks napi for nothing twice. */
export interface Branch extends Extent {
  readonly node: SgNode
  readonly kind: string
  readonly parent: Branch | undefined
  readonly index: number
  children?: ReadonlyArray<Branch>
}

export function branchOf(node: SgNode, index = 0, parent?: Branch): Branch {
  const { start, end } = node.range()
  return { node, kind: String(node.kind()), start: start.index, end: end.index, parent, index }
}

export const childrenOf = (parent: Branch): ReadonlyArray<Branch> =>
  (parent.children ??= parent.node.children().map((node, index) => branchOf(node, index, parent)))

export function fieldOf(parent: Branch, name: string): Branch | undefined {
  const id = parent.node.field(name)?.id()
  return id === undefined ? undefined : childrenOf(parent).find(({ node }) => node.id() === id)
}

export const childAt = (parent: Branch, offset: number): Branch | undefined =>
  childrenOf(parent)[firstPast(childrenOf(parent), ({ end }) => end > offset)]

/** The branch for a node below `root`. A token that the parser assumed has no extent, and so no branch. */
export function locate(root: Branch, node: SgNode): Branch | undefined {
  const [id, offset] = [node.id(), node.range().start.index]
  let branch: Branch | undefined = root
  while (branch && !(branch.start === offset && branch.node.id() === id)) branch = childAt(branch, offset)
  return branch
}

export const rangeKey = ({ start, end }: Range): string => `${start.line}:${start.column}-${end.line}:${end.column}`

const WORD = /[\w$]+/g

/** Gives those children of a branch that could hold a piece of code, since they hold its rarest word. */
export function childrenMentioning(text: string): (parent: Branch, code: string) => ReadonlyArray<Branch> {
  const offsets = new Map<string, Array<number>>()
  return (parent, code) => {
    if (offsets.size === 0) {
      for (const { 0: word, index } of text.matchAll(WORD)) if (!offsets.get(word)?.push(index)) offsets.set(word, [index])
    }
    const [rarest] = (code.match(WORD) ?? []).map((word) => offsets.get(word) ?? []).sort((a, b) => a.length - b.length)
    if (!rarest?.length) return childrenOf(parent)
    const within = rarest.slice(firstPast(rarest, (at) => at >= parent.start), firstPast(rarest, (at) => at >= parent.end))
    return [...new Set(within.flatMap((at) => childAt(parent, at) ?? []))]
  }
}
