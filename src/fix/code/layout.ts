import type { Edit, Extent } from "../../core/edit.ts"
import { linesOf } from "../../syntax/lines.ts"
import { extentOf } from "../../syntax/parse.ts"
import { extent, type Place, replace } from "../edits.ts"
import { type Code, nodesWithin, perFile, textOf } from "./file.ts"

export const linesIn = perFile(({ text }) => linesOf(text))

export function lineStartAt(code: Code, offset: number): number {
  const lines = linesIn(code)
  return lines.startOf(lines.positionAt(offset).line)
}

/** What a sticky pattern matches at an offset. */
export function matchAt({ text }: Code, pattern: RegExp, offset: number): string | undefined {
  pattern.lastIndex = offset
  return pattern.exec(text)?.[0]
}

/** The indentation of the line where a place starts. */
export const indentAt = (code: Code, place: Place): string =>
  matchAt(code, /[ \t]*/y, lineStartAt(code, extent(place).start)) ?? ""

export function startsLine(code: Code, place: Place): boolean {
  const { start } = extent(place)
  return lineStartAt(code, start) + indentAt(code, place).length === start
}

/** Removes a place, and with it its lines if nothing else is on them. */
export function removeLines(code: Code, place: Place): Edit {
  const { start, end } = extent(place)
  const rest = matchAt(code, /[ \t]*(?:\r\n?|\n|$)/y, end)
  if (rest !== undefined && startsLine(code, place))
    return replace({ start: lineStartAt(code, start), end: end + rest.length }, "")
  return replace({ start, end: end + (matchAt(code, /[ \t]*/y, end)?.length ?? 0) }, "")
}

const literalsIn = nodesWithin("template_string", "string")

/** The text of a place, with `to` for the `from` that indents each line after its first. Lines within a string stay as they are. */
export function reindented(code: Code, place: Place, from: string, to: string): string {
  const [text, { start }] = [textOf(code, place), extent(place)]
  const literals = /`|\\[\r\n]|=\s*["']/.test(text) ? literalsIn(code, place).map(extentOf) : []
  let next = 0
  return text.replace(
    /(\r\n?|\n)([ \t]*)(?=([\r\n])?)/g,
    (whole, eol: string, lead: string, blank: string | undefined, index: number) => {
      while (next < literals.length && (literals[next] as Extent).end <= start + index) next++
      const isInLiteral = (literals[next]?.start ?? Infinity) < start + index
      return isInLiteral || blank !== undefined || !lead.startsWith(from) ? whole : eol + to + lead.slice(from.length)
    }
  )
}
