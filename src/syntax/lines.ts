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
  for (const found of text.matchAll(/\r\n?|\n/g)) {
    ends.push(found.index)
    starts.push(found.index + found[0].length)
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
