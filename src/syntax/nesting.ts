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

/** By byte: what it adds to the depth. */
const BRACKETS = new Int8Array(256)
for (const opening of "([{") BRACKETS[opening.charCodeAt(0)] = 1
for (const closing of ")]}") BRACKETS[closing.charCodeAt(0)] = -1

let scratch: Buffer | undefined

/** False for nearly all code that people write, and true for any that nests deeply enough to overflow oxc's stack. */
export function mayBeTooDeep(text: string): boolean {
  if (text.length < SHORT_FILE || text.length > LONG_FILE) return text.length > LONG_FILE
  for (let start = 0; start + LONG_LINE < text.length;) {
    const end = text.lastIndexOf("\n", start + LONG_LINE)
    if (end <= start) return true
    start = end
  }
  // Bytes are several times quicker to read than the characters of a string.
  const bytes = (scratch ??= Buffer.allocUnsafeSlow(LONG_FILE * 3))
  for (let index = 0, depth = 0, length = bytes.write(text); index < length; index++) {
    depth += BRACKETS[bytes[index] as number] as number
    if (depth < 0) depth = 0
    else if (depth > MAX_DEPTH) return true
  }
  return false
}
