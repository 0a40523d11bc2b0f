// Fixes as edits for another program to apply. Nothing is written here, and no formatter is run.
import type { Edit } from "../core/edit.ts"
import { isDecline } from "../fix/codemod.ts"
import { type FixedText, fixText, type Proposer } from "../fix/fix-text.ts"
import { propose } from "../fix/propose.ts"
import type { Proposal } from "../fix/round.ts"
import { editsBetween } from "../fix/text-diff.ts"
import { ownProposer } from "./custom-fixes.ts"
import type { Checked, OpenFinding } from "./session.ts"

export interface FileEdits {
  readonly file: string
  /** Undefined for a file that is to be created. */
  readonly before: string | undefined
  /** In order, and apart from each other. */
  readonly edits: ReadonlyArray<Edit>
}

function editsOf({ job }: Checked, { texts, replaced }: FixedText): Array<FileEdits> {
  return [...texts].map(([file, after]) => {
    const before = file === job.file ? job.text : replaced.get(file)
    return { file, before, edits: editsBetween(before ?? "", after) }
  })
}

/** What the codemod offers for a finding, unless it declines. */
export function proposalFor({ analysis }: Checked, { index }: OpenFinding): Proposal | undefined {
  const { source, matches } = analysis()
  const match = matches[index]
  const fix = source && match && propose(source, match)
  return fix && !isDecline(fix) ? { match, fix } : undefined
}

/** The edits of these proposals and no others, imports included, with the file itself last. None if they would break the syntax. */
export function editsFor(checked: Checked, proposals: ReadonlyArray<Proposal>): Array<FileEdits> {
  const [{ job }, { source }] = [checked, checked.analysis()]
  const proposer: Proposer = ({ text }) => (text === job.text ? { source, proposals } : { proposals: [] })
  return editsOf(checked, fixText(job, { unsafe: true, acrossFiles: true, proposer }))
}

/** The edits of `efflint fix` on this file. */
export function safeFixes(checked: Checked, { acrossFiles }: { readonly acrossFiles: boolean }): Array<FileEdits> {
  const { job, ownRules } = checked
  return editsOf(checked, fixText(job, { unsafe: false, acrossFiles, proposer: ownProposer(ownRules) }))
}
