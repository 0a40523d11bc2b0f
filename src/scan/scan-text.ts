import { availability } from "../fix/availability.ts"
import { type Lines, linesOf } from "../syntax/lines.ts"
import { analyse } from "./analyse.ts"
import type { Excerpt, Finding } from "./finding.ts"
import { identifier } from "./fingerprint.ts"
import { type FileResult, type Job, type Match, noFindings } from "./job.ts"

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

/** The findings of one file. A pure function, so that any thread can run it and a cache can hold its result. */
export function scanText(job: Job): FileResult {
  const { inScope, source, matches, refused } = analyse(job)
  if (refused !== undefined) return { ...noFindings(inScope), refused }
  if (!source || (matches.length === 0 && source.parsed.unread.length === 0)) return noFindings(inScope)

  const lines = linesOf(job.text)
  const identify = identifier(job.text)
  const { fixes, consulted } = availability(source, matches)
  const findings = matches.map((match, index): Finding => {
    const [start, end] = [lines.positionAt(match.start), lines.positionAt(match.end)]
    return {
      rule: match.rule,
      severity: job.settings.severities[match.rule] ?? "error",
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
  const unreadLines = [...new Set(source.parsed.unread.map(({ start }) => lines.positionAt(start).line))]
  return { inScope, findings, unreadLines, consulted }
}
