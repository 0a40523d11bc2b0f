import type { SgNode } from "@ast-grep/napi"
import type { Edit, Extent } from "../core/edit.ts"
import { extentOf } from "../syntax/parse.ts"

export type Place = SgNode | Extent

export const extent = (place: Place): Extent => ("range" in place ? extentOf(place) : place)

export function replace(place: Place, text: string): Edit {
  const { start, end } = extent(place)
  return { start, end, text }
}

export const insertAt = (offset: number, text: string): Edit => ({ start: offset, end: offset, text })

export const insertBefore = (place: Place, text: string): Edit => insertAt(extent(place).start, text)

export const insertAfter = (place: Place, text: string): Edit => insertAt(extent(place).end, text)

/** The text, or the part of it `within`, after edits that do not overlap. Insertions at one offset keep their order. */
export function applyEdits(
  text: string,
  edits: ReadonlyArray<Edit>,
  within: Extent = { start: 0, end: text.length }
): string {
  const parts: Array<string> = []
  let done = within.start
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(text.slice(done, edit.start), edit.text)
    done = Math.max(done, edit.end)
  }
  return parts.join("") + text.slice(done, within.end)
}
