import { editsFor, proposalFor } from "../check/quick-fixes.ts"
import type { Checked, OpenFinding } from "../check/session.ts"
import type { Edit, Extent } from "../core/edit.ts"
import type { FixSafety } from "../core/finding.ts"
import { applyEdits } from "../fix/edits.ts"
import type { Proposal } from "../fix/round.ts"

/** Each fix costs a few parses of its file. The findings past this get theirs in the linter's next pass. */
const MAX_CHARACTERS = 4_000_000

export interface Offer extends Proposal {
  readonly finding: OpenFinding
  readonly edit: Edit
}

/** A linter takes one replacement for a fix. This one spans `cover` too, so that no other fix of a pass changes that. */
function merged(text: string, edits: ReadonlyArray<Edit>, cover: Extent): Edit {
  const start = Math.min(cover.start, edits[0]?.start ?? Infinity)
  const end = Math.max(cover.end, edits.at(-1)?.end ?? 0)
  return { start, end, text: applyEdits(text, edits, { start, end }) }
}

/** Those that a linter applies in one pass: from the top, each that starts after the last one's end. */
function onePass(offers: ReadonlyArray<Offer>): Array<Offer> {
  const applied: Array<Offer> = []
  for (const offer of offers.toSorted(({ edit: a }, { edit: b }) => a.start - b.start || a.end - b.end))
    if (offer.edit.start > (applied.at(-1)?.edit.end ?? -1)) applied.push(offer)
  return applied
}

/** The replacement for each finding whose fix is of a wanted kind, and changes no other file. */
export function oneFileFixes(checked: Checked, wanted: ReadonlyArray<FixSafety>): Map<OpenFinding, Offer> {
  if (wanted.length === 0) return new Map()
  const { file, text } = checked.job
  const proposals = checked.findings
    .flatMap((finding) => {
      const proposal = proposalFor(checked, finding)
      return proposal ? { ...proposal, finding } : []
    })
    .filter(({ fix: { additions = [] } }) => additions.every((addition) => addition.file === file))
  const editsOf = (some: ReadonlyArray<Proposal>): ReadonlyArray<Edit> => {
    const [only, ...others] = editsFor(checked, some)
    return only && others.length === 0 ? only.edits : []
  }
  const offers = wanted
    .flatMap((safety) => proposals.filter(({ fix }) => fix.safety === safety))
    .slice(0, Math.ceil(MAX_CHARACTERS / text.length))
    .flatMap((proposal): Array<Offer> => {
      const edits = editsOf([proposal])
      return edits.length > 0 ? [{ ...proposal, edit: merged(text, edits, proposal.match) }] : []
    })

  // Fixes that are each right alone can be wrong together: both may leave an import for the other to use.
  const agree = (some: ReadonlyArray<Offer>): boolean => {
    const apart = some.map(({ edit }) => edit)
    return applyEdits(text, apart) === applyEdits(text, editsOf(some))
  }
  const pass = onePass(offers.filter(({ fix }) => fix.safety === "safe"))
  let count = pass.length
  while (count > 1 && !agree(pass.slice(0, count))) count = count === pass.length ? count - 1 : count >> 1

  const fixes = new Map(offers.map((offer) => [offer.finding, offer]))
  // Stretched to the end of the file, the last that agrees keeps the others for the next pass.
  const last = count < pass.length ? pass[count - 1] : undefined
  if (last) fixes.set(last.finding, { ...last, edit: merged(text, [last.edit], { ...last.edit, end: text.length }) })
  return fixes
}
