import { diffArrays } from "diff"
import type { Edit } from "../core/edit.ts"

/** The search for a shortest diff is quadratic in this. Past it, one edit covers all that changed. */
const MAX_CHANGED_LINES = 1000

const splitLines = (text: string): Array<string> => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []

/** No editor can name the place between the halves of a CRLF or of a surrogate pair. */
const splitsPair = (text: string, offset: number): boolean =>
  offset > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])/.test(text.slice(offset - 1, offset + 1))

/** The edit without the ends that it leaves as they are. */
function narrowed(before: string, { start, end, text }: Edit): Edit {
  const room = Math.min(end - start, text.length)
  let [head, tail] = [0, 0]
  while (head < room && before[start + head] === text[head]) head++
  if (head > 0 && (splitsPair(before, start + head) || splitsPair(text, head))) head--
  while (tail < room - head && before[end - tail - 1] === text[text.length - tail - 1]) tail++
  if (tail > 0 && (splitsPair(before, end - tail) || splitsPair(text, text.length - tail))) tail--
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) }
}

/** One edit that covers all that differs. */
export const editBetween = (before: string, after: string): Edit =>
  narrowed(before, { start: 0, end: before.length, text: after })

/** Small edits that turn one text into another, so that an editor keeps its cursor, folds and marks. */
export function editsBetween(before: string, after: string): Array<Edit> {
  const parts = diffArrays(splitLines(before), splitLines(after), { maxEditLength: MAX_CHANGED_LINES })
  if (!parts) return [editBetween(before, after)]
  const edits: Array<Edit> = []
  let offset = 0
  for (const { added, removed, value } of parts) {
    const lines = value.join("")
    const end = added ? offset : offset + lines.length
    if (added || removed) {
      const open = edits.at(-1)?.end === offset ? edits.pop() : undefined
      edits.push({ start: open?.start ?? offset, end, text: (open?.text ?? "") + (added ? lines : "") })
    }
    offset = end
  }
  return edits.map((edit) => narrowed(before, edit))
}
