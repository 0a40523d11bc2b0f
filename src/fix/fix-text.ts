import { analyse, type Source } from "../scan/analyse.ts"
import type { Job, Match } from "../scan/job.ts"
import { textOf } from "./code/file.ts"
import { linesIn } from "./code/layout.ts"
import { isDecline, type Peek } from "./codemod.ts"
import { propose } from "./propose.ts"
import { applyFixes, compatible, type Proposal } from "./round.ts"
import { addsSyntaxError } from "./syntax-errors.adapter.ts"

/** Gives the fixes that are on offer for one state of a file. */
export type Proposer = (job: Job, peek: Peek | undefined) => { readonly source?: Source | undefined; readonly proposals: ReadonlyArray<Proposal> }

export interface FixOptions {
  readonly unsafe: boolean
  readonly peek?: Peek | undefined
  readonly proposer?: Proposer | undefined
}

export interface Dropped {
  readonly rule: string
  readonly line: number
}

export interface FixedText {
  /** The new text of each file that changed, in the order to write them: the file that code was moved out of is last. */
  readonly texts: ReadonlyMap<string, string>
  /** The rule of each fix that was made. */
  readonly applied: ReadonlyArray<string>
  /** Fixes that would have added a syntax error. */
  readonly dropped: ReadonlyArray<Dropped>
}

export const proposeAll: Proposer = (job, peek) => {
  const { source, matches } = analyse(job)
  const proposals = matches.flatMap((match) => {
    const fix = propose(source as Source, match, peek)
    return isDecline(fix) ? [] : [{ match, fix }]
  })
  return { source, proposals }
}

/** Each round settles one level of nesting. This stops fixes that undo each other. */
const MAX_ROUNDS = 100

/** Halves the proposals until those that break the syntax stand alone. */
function culprits(proposals: ReadonlyArray<Proposal>, breaks: (some: ReadonlyArray<Proposal>) => boolean): ReadonlyArray<Proposal> {
  if (proposals.length === 1) return proposals
  const halves = [proposals.slice(0, proposals.length >>> 1), proposals.slice(proposals.length >>> 1)]
  const found = halves.flatMap((half) => (breaks(half) ? culprits(half, breaks) : []))
  return found.length > 0 ? found : proposals.slice(-1)
}

/** Applies fixes that do not overlap, parses again, and repeats until none is left. A pure function of text. */
export function fixText(job: Job, { unsafe, peek: peekBefore, proposer = proposeAll }: FixOptions): FixedText {
  const texts = new Map<string, string>()
  const applied: Array<string> = []
  const dropped = new Map<string, Dropped>()

  for (let round = 0; round < MAX_ROUNDS; round++) {
    // What is known of other files is kept by `Peek`, so each round has a new one.
    const peek: Peek | undefined = peekBefore && ((file) => texts.get(file) ?? peekBefore(file))
    const { source, proposals } = proposer({ ...job, text: texts.get(job.file) ?? job.text }, peek)
    if (!source) break
    const keyOf = (match: Match): string => `${match.rule} ${textOf(source, match)}`
    const wanted = proposals.filter(({ match, fix }) => (unsafe || fix.safety === "safe") && !(dropped.size > 0 && dropped.has(keyOf(match))))
    const chosen = compatible(wanted, source.text.length)
    if (chosen.length === 0) break

    const resultOf = (some: ReadonlyArray<Proposal>): Map<string, string> => applyFixes(source, some.map(({ fix }) => fix), peek)
    const isBroken = (result: ReadonlyMap<string, string>): boolean =>
      [...result].some(([file, text]) => addsSyntaxError(file, file === job.file ? source.text : (peek?.(file) ?? ""), text))
    const result = resultOf(chosen)
    if (isBroken(result)) {
      for (const { match } of culprits(chosen, (some) => isBroken(resultOf(some)))) {
        dropped.set(keyOf(match), { rule: match.rule, line: linesIn(source).positionAt(match.start).line })
      }
      continue
    }
    if (result.get(job.file) === source.text) break
    texts.delete(job.file)
    for (const [file, text] of result) texts.set(file, text)
    for (const { match } of chosen) applied.push(match.rule)
  }
  return { texts, applied, dropped: [...dropped.values()] }
}
