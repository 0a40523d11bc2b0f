import { once } from "../core/cached.ts"
import type { Excerpt, Finding } from "../core/finding.ts"
import { isDecline } from "../fix/codemod.ts"
import { propose } from "../fix/propose.ts"
import { analyse, type NodeMatch } from "../scan/analyse.ts"
import { identifier } from "../scan/fingerprint.ts"
import { type FileResult, type Job, type Match, noFindings } from "../scan/job.ts"
import { type Lines, linesOf } from "../syntax/lines.ts"

const EXCERPT_WIDTH = 120
const EXCERPT_LEAD = 60

/** The first line of a match. A minified line is cut down to the part around it. */
function excerptOf(text: string, lines: Lines, line: number, { start, end }: Match): Excerpt {
  const [lineStart, lineEnd] = [lines.startOf(line), lines.endOf(line)]
  const from = lineEnd - lineStart <= EXCERPT_WIDTH ? lineStart : Math.max(lineStart, start - EXCERPT_LEAD)
  const to = Math.min(lineEnd, from + EXCERPT_WIDTH)
  return {
    before: (from > lineStart ? "…" : "") + text.slice(from, start),
    marked: text.slice(start, Math.min(end, to)),
    after: text.slice(Math.min(end, to), to) + (to < lineEnd ? "…" : "")
  }
}

/** One for each match, in order. */
export function findingsOf(
  job: Job,
  matches: ReadonlyArray<NodeMatch>,
  fixes: ReadonlyArray<Finding["fix"]>
): Array<Finding> {
  const lines = linesOf(job.text)
  const identify = identifier(job.text)
  return matches.map((match, index): Finding => {
    const [start, end] = [lines.positionAt(match.start), lines.positionAt(match.end)]
    return {
      rule: match.rule,
      severity: match.advisory ? "warning" : (job.settings.severities[match.rule] ?? "error"),
      advisory: match.advisory,
      suppressedBy: match.suppressedBy,
      message: match.message,
      file: job.file,
      ...start,
      endLine: end.line,
      endColumn: end.column,
      fix: fixes[index] ?? null,
      ...identify(match),
      excerpt: excerptOf(job.text, lines, start.line, match),
      version: job.settings.version
    }
  })
}

/** The findings of one file. A pure function, so that any thread can run it and a cache can hold its result. */
export function scanText(job: Job): FileResult {
  const { inScope, role, model, source, matches, refused } = analyse(job)
  if (refused !== undefined) return { ...noFindings(inScope), refused }
  const inferredRole = role === job.settings.role ? undefined : role
  if (!source || (matches.length === 0 && source.parsed.unread.length === 0))
    return { ...noFindings(inScope), inferredRole, dependencies: model.dependencies() }

  const fixes = matches.map((match) => {
    const outcome = propose(source, match)
    return isDecline(outcome) ? null : outcome.safety
  })
  const [findings, lines] = [findingsOf(job, matches, fixes), once(() => linesOf(job.text))]
  const unreadLines = [...new Set(source.parsed.unread.map(({ start }) => lines().positionAt(start).line))]
  return { inScope, inferredRole, findings, unreadLines, dependencies: model.dependencies() }
}
