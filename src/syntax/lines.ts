import { firstPast } from "../core/bisect.ts"

export interface Position {
  readonly line: number
  readonly column: number
}

/** Lines and columns start at 1, and columns count UTF-16 units. */
export interface Lines {
  readonly positionAt: (offset: number) => Position
  readonly startOf: (line: number) => number
  /** The offset of the line's break, or of the end of the text. */
  readonly endOf: (line: number) => number
}

export function linesOf(text: string): Lines {
  const starts = [0]
  const ends: Array<number> = []
  const LINE_BREAK = /\r\n?|\n/g
  while (LINE_BREAK.test(text)) {
    const next = LINE_BREAK.lastIndex
    ends.push(next - (text[next - 1] === "\n" && text[next - 2] === "\r" ? 2 : 1))
    starts.push(next)
  }
  return {
    positionAt: (offset) => {
      const line = firstPast(starts, (start) => start > offset)
      return { line, column: offset - (starts[line - 1] as number) + 1 }
    },
    startOf: (line) => starts[line - 1] ?? text.length,
    endOf: (line) => ends[line - 1] ?? text.length
  }
}
