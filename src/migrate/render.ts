import { firstPast } from "../core/bisect.ts"
import type { Extent } from "../core/edit.ts"
import type { Code } from "../fix/code/file.ts"
import { indentAt } from "../fix/code/layout.ts"
import { styleOf } from "../fix/code/style.ts"
import { extent } from "../fix/edits.ts"
import type { Piece } from "./template.ts"

export interface Replacement extends Extent {
  readonly piece: Piece
  /** Its piece holds its own place. */
  readonly wraps: boolean
}

export interface Rendered {
  readonly text: string
  /** The replacements that took effect, the outer before the inner. */
  readonly applied: ReadonlyArray<Replacement>
  /** Whether the original text at an offset is in the result. */
  readonly kept: (offset: number) => boolean
}

/** The file with its replacements, each of which may hold other parts of the file, with theirs. */
export function render(
  code: Code,
  replacements: ReadonlyArray<Replacement>,
  spell: (api: string, within: Replacement) => string
): Rendered {
  const { quote, eol, indent } = styleOf(code)
  const sorted = replacements.toSorted(
    (a, b) => a.start - b.start || b.end - a.end || Number(b.wraps) - Number(a.wraps)
  )
  const [parts, copied, applied] = [[] as Array<string>, [] as Array<Extent>, [] as Array<Replacement>]
  const active = new Set<Replacement>()

  const copy = (start: number, end: number): void => {
    parts.push(code.text.slice(start, end))
    copied.push({ start, end })
  }

  const write = (piece: Piece, within: Replacement): void => {
    if (typeof piece === "string") parts.push(piece)
    else if ("length" in piece) for (const inner of piece) write(inner, within)
    else if ("api" in piece) parts.push(spell(piece.api, within))
    else if ("layout" in piece)
      parts.push(
        piece.layout.replace(/["\t\n]/g, (mark) =>
          mark === '"' ? quote : mark === "\t" ? indent : eol + indentAt(code, within)
        )
      )
    else writeExtent(extent(piece))
  }

  const writeExtent = ({ start, end }: Extent): void => {
    let done = start
    for (let index = firstPast(sorted, (one) => one.start >= start); index < sorted.length; index++) {
      const next = sorted[index] as Replacement
      if (next.start >= end) break
      if (next.start < done || next.end > end || active.has(next)) continue
      copy(done, next.start)
      applied.push(next)
      active.add(next)
      write(next.piece, next)
      active.delete(next)
      done = next.end
    }
    copy(done, end)
  }

  writeExtent({ start: 0, end: code.text.length })
  const kept = new Uint8Array(code.text.length)
  for (const { start, end } of copied) kept.fill(1, start, end)
  return { text: parts.join(""), applied, kept: (offset) => kept[offset] === 1 }
}
