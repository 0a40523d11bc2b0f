import type { SgNode } from "@ast-grep/napi"
import { extentOf } from "./parse.ts"

/** Matching takes time in proportion to depth, and deep enough it overflows the native stack, which no one can catch. */
export const MAX_DEPTH = 1000

/** Why a file is too deeply nested to scan, if it is. */
export function nestingProblem(root: SgNode): string | undefined {
  const pending: Array<readonly [SgNode, number]> = [[root, 0]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next
    if (depth > MAX_DEPTH)
      return `its syntax at line ${node.range().start.line + 1} is nested deeper than the limit of ${MAX_DEPTH} levels`
    const { start, end } = extentOf(node)
    // Each further level takes about a character at least.
    if (depth + (end - start) > MAX_DEPTH) for (const child of node.children()) pending.push([child, depth + 1])
  }
  return undefined
}

const [SHORT_FILE, LONG_FILE, LONG_LINE] = [3000, 200_000, 3000]

/** False for nearly all code that people write, and true for any that nests deeply enough to overflow oxc's stack. */
export function mayBeTooDeep(text: string): boolean {
  if (text.length < SHORT_FILE || text.length > LONG_FILE) return text.length > LONG_FILE
  let [depth, lineStart] = [0, 0]
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === 10) {
      if (index - lineStart > LONG_LINE) return true
      lineStart = index
    } else if (code === 40 || code === 91 || code === 123) {
      if (++depth > MAX_DEPTH) return true
    } else if (depth > 0 && (code === 41 || code === 93 || code === 125)) depth--
  }
  return text.length - lineStart > LONG_LINE
}
