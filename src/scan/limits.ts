import type { SgNode } from "@ast-grep/napi"
import { extentOf } from "../syntax/parse.ts"

/** Matching takes time in proportion to depth, and deep enough it overflows the native stack, which no one can catch. */
export const MAX_DEPTH = 1000

/** Why a file is too deeply nested to scan, if it is. */
export function nestingProblem(root: SgNode): string | undefined {
  const pending: Array<readonly [SgNode, number]> = [[root, 0]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next
    if (depth > MAX_DEPTH) return `its syntax at line ${node.range().start.line + 1} is nested deeper than the limit of ${MAX_DEPTH} levels`
    const { start, end } = extentOf(node)
    // Each further level takes about a character at least.
    if (depth + (end - start) > MAX_DEPTH) for (const child of node.children()) pending.push([child, depth + 1])
  }
  return undefined
}
