// Most keystrokes leave code that does not parse. Its check is slow and knows little, so findings would flicker.
import type { Extent } from "../core/edit.ts"
import { editBetween } from "../fix/text-diff.ts"
import { linesOf } from "../syntax/lines.ts"
import type { Shown } from "./diagnostics.ts"

/** Enough for a line break with its indent. A paste is checked at once. */
const KEYSTROKE_CHARACTERS = 16

export interface Snapshot {
  readonly text: string
  readonly findings: ReadonlyArray<Shown & { readonly extent: Extent }>
}

/** The findings of before a keystroke, at their new places. Undefined for a larger change. */
export function carryOver(before: Snapshot, text: string): Snapshot | undefined {
  const edit = editBetween(before.text, text)
  if (Math.max(edit.end - edit.start, edit.text.length) > KEYSTROKE_CHARACTERS) return undefined
  const [growth, lines] = [text.length - before.text.length, linesOf(text)]

  function moved({ start, end }: Extent): Extent | undefined {
    if (end <= edit.start) return { start, end }
    if (start >= edit.end) return { start: start + growth, end: end + growth }
    return start < edit.start && edit.end < end ? { start, end: end + growth } : undefined
  }

  const findings = before.findings.flatMap((finding) => {
    const extent = moved(finding.extent)
    if (!extent) return []
    const end = lines.positionAt(extent.end)
    return { ...finding, extent, ...lines.positionAt(extent.start), endLine: end.line, endColumn: end.column }
  })
  return { text, findings }
}
