import type { OpenFinding } from "../check/session.ts"
import type { Edit } from "../core/edit.ts"
import { applyEdits, insertAt } from "../fix/edits.ts"
import { rules } from "../rules/catalog.ts"
import { analyse } from "../scan/analyse.ts"
import type { Job } from "../scan/job.ts"
import { linesOf } from "../syntax/lines.ts"

/** A comment of another tool that speaks for the line below it, and so must stay there. */
const NEXT_LINE_DIRECTIVE = /^\s*\{?\/[/*].*(?:-next-line|@ts-(?:expect-error|ignore)|(?:prettier|oxfmt|biome)-ignore)/

/** The places for a comment, best first. A line may start inside a template, a comment or JSX, where `//` is text. */
function candidates(text: string, { rule, line, extent }: OpenFinding): Array<Edit> {
  const lines = linesOf(text)
  const textOf = (number: number): string => text.slice(lines.startOf(number), lines.endOf(number))
  let top = line
  while (top > 1 && NEXT_LINE_DIRECTIVE.test(textOf(top - 1))) top--
  const [indent, eol] = [/^[ \t]*/.exec(textOf(line))?.[0], /\r\n?|\n/.exec(text)?.[0] ?? "\n"]
  const above = (comment: string): Edit => insertAt(lines.startOf(top), indent + comment + eol)
  const words = `efflint-ignore ${rule} -- TODO: give the reason`
  // Between two lines of JSX text, a comment would take away the space that joins them.
  const startsElement = /^\s*[<{]/.test(textOf(top))
  return [
    above(`// ${words}`),
    ...(startsElement ? [above(`{/* ${words} */}`)] : []),
    insertAt(extent.start, `/* ${words} */ `)
  ]
}

/** The job after an insertion. What ast-grep matched for own rules moves with the text. */
function withInsertion(job: Job, edit: Edit): Job {
  const shift = (offset: number): number => (offset >= edit.start ? offset + edit.text.length : offset)
  const ownMatches = (job.settings.ownMatches ?? []).map(({ rule, message, start, end }) => ({
    rule,
    message,
    start: shift(start),
    end: shift(end)
  }))
  return { ...job, text: applyEdits(job.text, [edit]), settings: { ...job.settings, ownMatches } }
}

/** Adds a comment that is seen to suppress the finding. Findings about suppressions themselves cannot be suppressed. */
export function suppressionFor(job: Job, finding: OpenFinding): Edit | undefined {
  const {
    rule,
    severity,
    extent: { start }
  } = finding
  if (!rules.some(({ id }) => id === rule) && !job.settings.ownRuleIds.includes(rule)) return undefined
  const alone = { ...job, settings: { ...job.settings, severities: { [rule]: severity } } }
  return candidates(job.text, finding).find((edit) =>
    analyse(withInsertion(alone, edit)).matches.every(
      (match) => match.rule !== rule || match.start !== start + edit.text.length
    )
  )
}
