// Which code a suppression comment is about. It was written beside one line, but a formatter may since have wrapped that
// line or moved the comment off it.
import type { SgNode } from "@ast-grep/napi"
import type { Extent } from "../core/edit.ts"
import type { Lines } from "../syntax/lines.ts"
import { extentOf } from "../syntax/parse.ts"
import { nodePathIn, type PlacedNode } from "./node-path.ts"

/** Covers the findings that start in it. */
export interface Region extends Extent {
  /** Narrows that to some of them. */
  readonly admits?: (finding: Extent) => boolean
}

export interface Coverage {
  /** The line that the comment stands on or above. */
  readonly line: number
  /** The code that starts on that line, without comments. */
  readonly code: () => string
  /** Covered in any case. */
  readonly certain: ReadonlyArray<Region>
  /** For a rule with no finding of its own in those: the first of these that holds one which nothing else covers. */
  readonly fallbacks: () => ReadonlyArray<Region>
}

/** The most characters, white space aside, that are taken to have stood on one line. */
const LONGEST_LINE = 240

const BLOCK = /^(?:statement_block|class_body|switch_body)$/
const STATEMENT = /(?:statement|declaration|definition|^switch_case|^switch_default)$/
const CONTROL_FLOW = /(?:statement|clause)$/
const LIST = /^(?:object|object_type|interface_body|array|jsx_element|jsx_opening_element|jsx_self_closing_element)$/
/** Code that ends so goes on after the comment. */
const UNFINISHED = /(?:[=?:(<[{&|+]|=>|\b(?:else|return|extends))$/
const JSX_SPACE = /\{(["']) \1\}$/

const kindOf = ({ node }: PlacedNode): string => String(node.kind())

/** The text with spaces in place of its comments, and of the braces that hold one in JSX. */
function withoutComments(text: string, comments: ReadonlyArray<Extent>): string {
  let from = 0
  const pieces = comments.map(({ start, end }) => {
    const piece = text.slice(from, start) + " ".repeat(end - Math.max(start, from))
    from = end
    return piece
  })
  return pieces.join("") + text.slice(from)
}

export interface Comments {
  readonly all: ReadonlyArray<PlacedNode>
  readonly code: string
  readonly coverageOf: (comment: Extent) => Coverage
}

export function commentsOf(text: string, root: SgNode, lines: Lines): Comments {
  const all = root.findAll({ rule: { kind: "comment" } }).map((node) => ({ node, ...extentOf(node) }))
  const pathTo = nodePathIn(root)
  const pathAt = (offset: number): Array<PlacedNode> => pathTo({ start: offset, end: offset + 1 })
  const lineAt = (offset: number): number => lines.positionAt(offset).line

  const plain = withoutComments(text, all)
  const isBraced = ({ index }: RegExpExecArray): boolean => {
    const holder = pathAt(index).at(-2)
    return holder !== undefined && kindOf(holder) === "jsx_expression"
  }
  const braces = /<\/|\/>/.test(text) ? [...plain.matchAll(/\{\s{3,}\}/g)].filter(isBraced) : []
  const code = withoutComments(
    plain,
    braces.map(({ index, 0: { length } }) => ({ start: index, end: index + length }))
  )

  // For each offset, how many characters of code come before it; and for each of those, its offset.
  const counts = new Uint32Array(code.length + 1)
  const offsets = new Uint32Array(code.length)
  let total = 0
  for (let at = 0; at < code.length; at++) {
    if (code.charCodeAt(at) > 32) offsets[total++] = at
    counts[at + 1] = total
  }
  /** The offset of the character of code that is `steps` on from the first at or after `offset`. */
  const stepFrom = (offset: number, steps: number): number => {
    const index = (counts[offset] ?? total) + steps
    return index < 0 ? -1 : index >= total ? code.length : (offsets[index] as number)
  }
  const fitsOneLine = ({ start, end }: Extent): boolean => stepFrom(start, LONGEST_LINE) >= end

  const wholeLine = (line: number): Region => ({ start: lines.startOf(line), end: lines.endOf(line) })
  const blocksAround = (finding: Extent, from: number): Array<readonly [block: PlacedNode, owner: PlacedNode]> =>
    pathTo(finding).flatMap((block, depth, path) =>
      block.start >= from && block.start < finding.start && BLOCK.test(kindOf(block))
        ? [[block, path[depth - 1] ?? block] as const]
        : []
    )

  /** From an offset to the end of what opens on the rest of its line. */
  function opening(start: number): Extent {
    const lineEnd = lines.endOf(lineAt(start))
    return { start, end: pathAt(lineEnd).find((one) => one.start >= start)?.end ?? lineEnd }
  }

  /** Up to an offset, from the line that opens what closes on its own. */
  function closing(end: number): Extent {
    const { start: lineStart, end: lineEnd } = wholeLine(lineAt(end))
    const closed = lineStart > 0 ? pathAt(lineStart - 1).find((one) => one.end <= lineEnd) : undefined
    return { start: closed ? lines.startOf(lineAt(closed.start)) : lineStart, end }
  }

  /** The first line of some code, and as much of the rest as may have been wrapped off it. */
  function headOf({ start, end }: Extent): Region {
    const line = wholeLine(lineAt(start))
    return {
      start: line.start,
      end: Math.max(line.end, Math.min(end, stepFrom(start, LONGEST_LINE))),
      admits: (finding) => finding.start < line.end || blocksAround(finding, start).length === 0
    }
  }

  /** The same for the last line. */
  function tailOf({ start, end }: Extent): Region {
    const line = wholeLine(lineAt(end))
    return {
      start: Math.min(line.start, Math.max(start, stepFrom(end, -LONGEST_LINE))),
      end: line.end,
      admits: (finding) => finding.start >= line.start || blocksAround(finding, start).length === 0
    }
  }

  /** A function of several statements is seldom written on one line, and a comment above it is not about its body. */
  const isOneLiner = ([block, owner]: readonly [PlacedNode, PlacedNode]): boolean =>
    CONTROL_FLOW.test(kindOf(owner)) || block.node.children().filter((child) => child.isNamed()).length <= 1

  const blocksAfter = (extent: Extent): Array<Region> =>
    fitsOneLine(extent)
      ? [{ ...extent, admits: (finding) => blocksAround(finding, extent.start).every(isOneLiner) }]
      : []

  /** The statement, member or element that an offset lies in, up to there. */
  function partUpTo(end: number): Array<Region> {
    const path = pathAt(end - 1).slice(0, -1)
    const part = path.findLast(
      (one, depth) => STATEMENT.test(kindOf(one)) || (depth > 0 && LIST.test(kindOf(path[depth - 1] as PlacedNode)))
    )
    return part ? [tailOf({ start: lines.startOf(lineAt(part.start)), end })] : []
  }

  function before(end: number): Array<Region> {
    const extent = closing(end)
    return [tailOf(extent), fitsOneLine(extent) ? extent : wholeLine(lineAt(extent.start)), ...partUpTo(end)]
  }

  function coverageOf(comment: Extent): Coverage {
    const [previous, next] = [stepFrom(comment.start, -1) + 1, stepFrom(comment.end, 0)]
    const ending = code.slice(Math.max(0, previous - 8), previous)
    const path = pathTo(comment)
    const isInJsx = path.length > 1 && kindOf(path.at(-2) as PlacedNode) === "jsx_expression"
    const isBareInJsx = isInJsx && previous <= (path.at(-2) as PlacedNode).start
    const ahead = opening(next)
    const after = (): Array<Region> => [headOf(ahead), ...blocksAfter(ahead)]
    const codeIn = ({ start, end }: Extent): string => code.slice(start, end)

    const ownLine = lineAt(comment.start)
    const lineStart = lines.startOf(ownLine)
    // Formatters put the `?` or `:` of a branch in front of the comment above it.
    const headsBranch = /[?:]$/.test(ending) && stepFrom(lineStart, 0) === previous - 1
    if (previous > lineStart && !headsBranch) {
      const extent = closing(previous)
      const around = opening(lineStart)
      const continues = lineAt(next) === lineAt(comment.end)
      return {
        line: ownLine,
        code: () => codeIn(around),
        certain: [tailOf(extent), ...(continues ? [headOf(ahead)] : code[next] === ")" ? partUpTo(previous) : [])],
        fallbacks: () => [...before(previous), ...(isInJsx || UNFINISHED.test(ending) ? after() : [])]
      }
    }

    const line = lineAt(next)
    const shared = { line, code: () => codeIn({ start: lines.startOf(line), end: ahead.end }) }
    // A formatter keeps the space that stood between an element and its trailing comment.
    if (isBareInJsx && JSX_SPACE.test(ending))
      return { ...shared, certain: [], fallbacks: () => [...before(previous), ...after()] }
    const wasTrailing = isBareInJsx || UNFINISHED.test(ending) || /^[\])}]/.test(code.charAt(next))
    return {
      ...shared,
      certain: [headOf(ahead), ...(isBareInJsx && code[next] === "{" ? [wholeLine(lineAt(stepFrom(next, 1)))] : [])],
      fallbacks: () => [...blocksAfter(ahead), ...(wasTrailing && previous > 0 ? before(previous) : [])]
    }
  }

  return { all, code, coverageOf }
}
