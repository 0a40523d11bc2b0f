import { cached } from "../core/cached.ts"
import { workingTreeReader } from "../platform/file-reader.adapter.ts"
import { analyse, type Source } from "../scan/analyse.ts"
import type { Job, Match } from "../scan/job.ts"
import { makeProject } from "../semantic/project.ts"
import { textOf } from "./code/file.ts"
import { linesIn } from "./code/layout.ts"
import { isDecline } from "./codemod.ts"
import { overlayOn } from "./overlay.ts"
import { propose } from "./propose.ts"
import { applyFixes, compatible, type Proposal } from "./round.ts"
import { addsSyntaxError } from "./syntax-errors.ts"

/** Gives the fixes that are on offer for one state of a file. */
export type Proposer = (
  job: Job,
  acrossFiles: boolean
) => { readonly source?: Source | undefined; readonly proposals: ReadonlyArray<Proposal> }

export interface FixOptions {
  readonly unsafe: boolean
  /** Whether a fix may change other files too. */
  readonly acrossFiles?: boolean
  readonly proposer?: Proposer | undefined
}

export interface Dropped {
  readonly rule: string
  readonly line: number
}

export interface FixedText {
  /** The new text of each file that changed, in the order to write them: the file that code was moved out of is last. */
  readonly texts: ReadonlyMap<string, string>
  /** What each of the other files among them held. Undefined for a new one. */
  readonly replaced: ReadonlyMap<string, string | undefined>
  /** The rule of each fix that was made. */
  readonly applied: ReadonlyArray<string>
  /** Fixes that would have added a syntax error. */
  readonly dropped: ReadonlyArray<Dropped>
}

export const proposeAll: Proposer = (job, acrossFiles) => {
  const { source, matches } = analyse(job)
  const proposals = matches.flatMap((match) => {
    const fix = propose(source as Source, match, acrossFiles)
    return isDecline(fix) ? [] : [{ match, fix }]
  })
  return { source, proposals }
}

/** Each round settles one level of nesting. This stops fixes that undo each other. */
const MAX_ROUNDS = 100

/** Halves the proposals until those that break the syntax stand alone. */
function culprits(
  proposals: ReadonlyArray<Proposal>,
  breaks: (some: ReadonlyArray<Proposal>) => boolean
): ReadonlyArray<Proposal> {
  if (proposals.length === 1) return proposals
  const halves = [proposals.slice(0, proposals.length >>> 1), proposals.slice(proposals.length >>> 1)]
  const found = halves.flatMap((half) => (breaks(half) ? culprits(half, breaks) : []))
  return found.length > 0 ? found : proposals.slice(-1)
}

/** Applies fixes that do not overlap, parses again, and repeats until none is left. A pure function of text. */
export function fixText(job: Job, { unsafe, acrossFiles = false, proposer = proposeAll }: FixOptions): FixedText {
  const texts = new Map<string, string>()
  const replaced = new Map<string, string | undefined>()
  const { project, set } = overlayOn(job.project ?? makeProject(workingTreeReader))
  const applied: Array<string> = []
  const dropped = new Map<string, Dropped>()

  for (let round = 0; round < MAX_ROUNDS; round++) {
    // Another file is read once, so that the text which is checked before the write is the one that was extended.
    const readFile = cached(project.reader.text)
    const { source, proposals } = proposer({ ...job, project, text: texts.get(job.file) ?? job.text }, acrossFiles)
    if (!source) break
    const keyOf = (match: Match): string => `${match.rule} ${textOf(source, match)}`
    const wanted = proposals.filter(
      ({ match, fix }) => (unsafe || fix.safety === "safe") && !(dropped.size > 0 && dropped.has(keyOf(match)))
    )
    const chosen = compatible(wanted, source.text.length)
    if (chosen.length === 0) break

    const resultOf = (some: ReadonlyArray<Proposal>): Map<string, string> =>
      applyFixes(
        source,
        some.map(({ fix }) => fix),
        readFile
      )
    const isBroken = (result: ReadonlyMap<string, string>): boolean =>
      [...result].some(([file, text]) =>
        addsSyntaxError(file, file === job.file ? source.text : (readFile(file) ?? ""), text)
      )
    const result = resultOf(chosen)
    if (isBroken(result)) {
      for (const { match } of culprits(chosen, (some) => isBroken(resultOf(some)))) {
        dropped.set(keyOf(match), { rule: match.rule, line: linesIn(source).positionAt(match.start).line })
      }
      continue
    }
    if (result.get(job.file) === source.text) break
    texts.delete(job.file)
    for (const [file, text] of result) {
      if (file !== job.file && !texts.has(file)) replaced.set(file, readFile(file))
      if (file !== job.file) set(file, text, replaced.get(file) === undefined)
      texts.set(file, text)
    }
    for (const { match } of chosen) applied.push(match.rule)
  }
  return { texts, replaced, applied, dropped: [...dropped.values()] }
}
