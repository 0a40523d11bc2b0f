import { diffArrays } from "diff"

/** One character a byte, so that a file's encoding does not matter. */
const BYTES = "latin1"

/** The search for a shortest diff is quadratic in this. */
const MAX_CHANGED_LINES = 5000

/** Lines `start` to `end` of the base, and what takes their place. */
interface Hunk {
  readonly start: number
  readonly end: number
  readonly text: string
}

const linesOf = (text: string): Array<string> => text.match(/[^\n]*\n|[^\n]+/g) ?? []

function hunksBetween(base: Array<string>, changed: string): Array<Hunk> | undefined {
  const parts = diffArrays(base, linesOf(changed), { maxEditLength: MAX_CHANGED_LINES })
  const hunks: Array<Hunk> = []
  let line = 0
  for (const { added, removed, value } of parts ?? []) {
    const end = added ? line : line + value.length
    if (added || removed) {
      const open = hunks.at(-1)?.end === line ? hunks.pop() : undefined
      hunks.push({ start: open?.start ?? line, end, text: (open?.text ?? "") + (added ? value.join("") : "") })
    }
    line = end
  }
  return parts && hunks
}

/**
 * The working copy with the changes from `staged` to `fixed` made in it too. Undefined if both change one line, or insert
 * at one place.
 */
export function mergeFix(staged: Buffer, fixed: Buffer, working: Buffer): Buffer | undefined {
  if (working.equals(staged) || working.equals(fixed)) return fixed
  // Git may keep LF in the index for a file that has CRLF in the working tree.
  const isConverted = working.includes("\r\n") && !staged.includes("\r\n")
  const asWorking = (bytes: Buffer): string =>
    isConverted ? bytes.toString(BYTES).replaceAll("\n", "\r\n") : bytes.toString(BYTES)
  const base = linesOf(asWorking(staged))
  const [ours, theirs] = [hunksBetween(base, asWorking(fixed)), hunksBetween(base, working.toString(BYTES))]
  if (!ours || !theirs) return undefined

  const parts: Array<string> = []
  let last: Hunk = { start: -1, end: 0, text: "" }
  for (const hunk of [...ours, ...theirs].sort((a, b) => a.start - b.start || a.end - b.end)) {
    const isSamePlace = hunk.start === last.start && hunk.end === last.end
    if (isSamePlace && hunk.text === last.text) continue
    if (isSamePlace || hunk.start < last.end) return undefined
    parts.push(base.slice(last.end, hunk.start).join(""), hunk.text)
    last = hunk
  }
  return Buffer.from(parts.join("") + base.slice(last.end).join(""), BYTES)
}
