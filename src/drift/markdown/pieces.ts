// The parser is slow, and quadratic in the number of lists and quotes, so a long doc is given to it a piece at a time.
import type { Nodes } from "mdast"
import { fromMarkdown } from "mdast-util-from-markdown"

const PIECE_LENGTH = 2000

/** The end of a line after which a new block starts, unless a fence or some HTML is open. */
const BREAK = /\n\r?\n(?=\S)|\n(?=(?:[-*+]|#{1,6}|\d+\.) \S)/g
const MAY_OPEN_BLOCK = /```|~~~|^ {0,3}</m

/** A line that opens over a hundred quotes or lists. The rest of it is read as text. */
const TOO_DEEP = /^((?:[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])[ \t])){100}[ \t]*)[>*+\d-]/gm

function breakAfter(text: string, offset: number): number {
  BREAK.lastIndex = offset
  return BREAK.test(text) ? BREAK.lastIndex : text.length
}

/** The blocks of a piece, or undefined if its last is still open: that one would swallow a heading. */
function closedBlocks(piece: string): Array<Nodes> | undefined {
  const { children } = fromMarkdown(`${piece}#`)
  return children.pop()?.position?.start.offset === piece.length ? children : undefined
}

/** The nodes of a doc in reading order. Stretches in which `sought` finds nothing may be left out. */
export function nodesOf(doc: string, sought: RegExp): Array<Nodes> {
  if (!sought.test(doc)) return []
  const text = doc.replace(TOO_DEEP, "$1x")
  const nodes: Array<Nodes> = []
  for (let start = 0, lines = 0, length = PIECE_LENGTH; start < text.length;) {
    const end = breakAfter(text, start + length)
    const piece = text.slice(start, end)
    const isPassedOver = !sought.test(piece) && (end === text.length || !MAY_OPEN_BLOCK.test(piece))
    const blocks = isPassedOver ? [] : end === text.length ? fromMarkdown(piece).children : closedBlocks(piece)
    if (blocks === undefined) {
      length = piece.length * 2
      continue
    }
    const pending: Array<Nodes> = blocks.toReversed()
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      for (const point of node.position ? [node.position.start, node.position.end] : []) {
        point.line += lines
        point.offset = (point.offset ?? 0) + start
      }
      nodes.push(node)
      if ("children" in node) for (const child of node.children.toReversed()) pending.push(child)
    }
    lines += piece.match(/\r\n?|\n/g)?.length ?? 0
    start = end
    length = PIECE_LENGTH
  }
  return nodes
}
