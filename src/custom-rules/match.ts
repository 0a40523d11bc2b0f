import * as Either from "effect/Either"
import * as path from "node:path"
import type { FileError } from "../core/errors.ts"
import { groupBy } from "../core/group-by.ts"
import { compareText, relativePath } from "../core/paths.ts"
import type { Job, Match } from "../scan/job.ts"
import { runAstGrep } from "./ast-grep.adapter.ts"
import type { OwnRule, OwnRules } from "./load.ts"
import type { RawMatch } from "./output.ts"

/** ast-grep obeys any comment that mentions its keyword. It is shown another spelling, so that our suppressions decide. */
const [KEYWORD, DISGUISE] = ["ast-grep-ignore", "ast-grep-iGnOrE"]

const disguised = (text: string): string => text.replaceAll(KEYWORD, DISGUISE).replace(/\r(?!\n)/g, "\n")

const undisguised = (text: string): string => text.replaceAll(DISGUISE, KEYWORD)

/** ast-grep passes over such a file in silence. */
export const isTooLarge = (text: string): boolean =>
  Buffer.byteLength(text) > 3_000_000 && text.split("\n").length > 200_000

/** Turns the given offsets in a text's UTF-8 into offsets in the text, in one pass. */
function offsetsIn(text: string, byteOffsets: ReadonlyArray<number>): (byteOffset: number) => number {
  const bytes = Buffer.from(text)
  const known = new Map<number, number>()
  let [from, units] = [0, 0]
  for (const to of byteOffsets.toSorted((a, b) => a - b)) {
    units += bytes.toString("utf8", from, to).length
    known.set(to, units)
    from = to
  }
  return (byteOffset) => known.get(byteOffset) ?? 0
}

function matchesIn({ text, settings }: Job, found: ReadonlyArray<RawMatch>, { byId }: OwnRules): Array<Match> {
  const wanted = found.filter(({ rule }) => byId.has(rule) && Object.hasOwn(settings.severities, rule))
  if (wanted.length === 0) return []
  const at = offsetsIn(
    text,
    wanted.flatMap(({ start, end, edit }) => [start, end, edit?.start ?? start, edit?.end ?? end])
  )
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n"
  const matches = wanted.map(({ rule, message, start, end, edit: raw }): Match => {
    const { fix: safety, message: fallback } = byId.get(rule) as OwnRule
    const match = { rule, message: undisguised(message).trim() || fallback, start: at(start), end: at(end) }
    if (!raw || !safety) return match
    const edit = { start: at(raw.start), end: at(raw.end), text: undisguised(raw.text).replace(/\r?\n/g, lineEnd) }
    return edit.text === text.slice(edit.start, edit.end) ? match : { ...match, template: { safety, edits: [edit] } }
  })
  // The order is part of the cache's key.
  return matches.sort((a, b) => a.start - b.start || a.end - b.end || compareText(a.rule, b.rule))
}

/** The matches of the own rules that are on, for each job in turn. */
export function matchOwnRules(own: OwnRules, jobs: ReadonlyArray<Job>): Either.Either<Array<Array<Match>>, FileError> {
  const nameOf = ({ file }: Job): string => relativePath(path.dirname(own.configFile), file)
  return Either.map(runAstGrep(own, new Map(jobs.map((job) => [nameOf(job), disguised(job.text)]))), (found) => {
    const byFile = groupBy(found, ({ file }) => file)
    return jobs.map((job) => matchesIn(job, byFile.get(nameOf(job)) ?? [], own))
  })
}
