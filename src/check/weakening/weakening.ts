import type { Finding, Span } from "../../core/finding.ts"
import { compareText, relativePath } from "../../core/paths.ts"
import { plural } from "../../core/printable.ts"
import { GATE_WEAKENED } from "../../rules/checks.ts"

/** One way in which a change lets through what the gate would have stopped. */
export interface Weakening {
  readonly file: string
  /** The start of the file, if absent. */
  readonly span?: Span | undefined
  /** Completes the sentence "This change …". */
  readonly act: string
  /** What to do instead, with no full stop. */
  readonly remedy: string
  readonly hidden: ReadonlyArray<Finding>
  /** The findings are still shown, but no longer fail the run. */
  readonly onlyLowers?: boolean
  /** A file whose settings also have a say in how severe this is. */
  readonly about?: string | undefined
  readonly detail?: string | undefined
}

const NAMED = 3
const LISTED = 20

export const shown = (file: string): string => relativePath(process.cwd(), file)

/** Tells a finding from all others in the same text. */
export const placeOf = ({ file, line, column, rule }: Finding): string => [file, line, column, rule].join()

export const lineSpan = (line: number, text = ""): Span => ({
  line,
  column: 1,
  endLine: line,
  endColumn: text.length + 1
})

/** The first line that the change wrote, preferring one that holds `word`. */
export function changedLine(before: string, after: string, word: string): Span {
  const old = new Set(before.split(/\r?\n/))
  const lines = after.split(/\r?\n/)
  const tests = [(line: string) => !old.has(line) && line.includes(word), (line: string) => !old.has(line)]
  const index = tests.map((test) => lines.findIndex(test)).find((found) => found !== -1) ?? 0
  return lineSpan(index + 1, lines[index])
}

const andMore = (items: ReadonlyArray<string>, limit: number, separator: string): string =>
  [...items.slice(0, limit), ...(items.length > limit ? [`and ${items.length - limit} more`] : [])].join(separator)

export function findingOf(weakening: Weakening): Omit<Finding, "severity"> {
  const { file, span = lineSpan(1), act, remedy, hidden, onlyLowers } = weakening
  const places = hidden
    .toSorted((a, b) => compareText(a.file, b.file) || a.line - b.line)
    .map((one) => `${one.rule} at ${shown(one.file)}:${one.line}`)
  const count = plural(places.length, "finding")
  const effect = onlyLowers ? `lets ${count} pass` : `hides ${count}`
  const outcome = places.length === 0 ? "" : `, which ${effect}: ${andMore(places, NAMED, ", ")}`
  const detail = weakening.detail ?? (places.length > NAMED ? andMore(places, LISTED, "\n") : undefined)
  const { line, column, endLine, endColumn } = span
  return {
    rule: GATE_WEAKENED,
    message: `This change ${act}${outcome}. ${remedy}, or tell the reviewer why not.`,
    file,
    line,
    column,
    endLine,
    endColumn,
    fix: null,
    fingerprint: act,
    ...(detail && { detail })
  }
}
