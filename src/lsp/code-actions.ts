import * as path from "node:path"
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type TextEdit,
  type WorkspaceEdit
} from "vscode-languageserver/node"
import { editsFor, type FileEdits, proposalFor, safeFixes } from "../check/quick-fixes.ts"
import type { Checked, OpenFinding } from "../check/session.ts"
import type { FixSafety } from "../core/finding.ts"
import { relativePath } from "../core/paths.ts"
import { printable } from "../core/printable.ts"
import { linesOf } from "../syntax/lines.ts"
import { diagnosticOf } from "./diagnostics.ts"
import { rangeIn, rangeOf, touches } from "./positions.ts"
import { suppressionFor } from "./suppression.ts"

export interface Client {
  readonly capabilities: ClientCapabilities
  /** The editor's own spelling of a file's URI, and the version of its buffer if it is open. */
  readonly identify: (file: string) => { readonly uri: string; readonly version: number | null }
}

const FIX_ALL = `${CodeActionKind.SourceFixAll}.efflint`

/** Each action costs a parse, and a selection may hold a whole file. No menu is of use past this length. */
const MAX_FINDINGS = 50

const textEditsOf = ({ before = "", edits }: FileEdits): Array<TextEdit> => {
  const lines = linesOf(before)
  return edits.map((edit) => ({ range: rangeIn(lines, edit), newText: edit.text }))
}

const canCreateFiles = ({ capabilities }: Client): boolean =>
  capabilities.workspace?.workspaceEdit?.resourceOperations?.includes("create") ?? false

/** Undefined if there is nothing to do, or the editor could do only a part. */
function workspaceEditOf(changes: ReadonlyArray<FileEdits>, client: Client): WorkspaceEdit | undefined {
  const creates = changes.some(({ before }) => before === undefined)
  if (changes.length === 0 || (creates && !canCreateFiles(client))) return undefined
  if (!creates && !client.capabilities.workspace?.workspaceEdit?.documentChanges)
    return { changes: Object.fromEntries(changes.map((one) => [client.identify(one.file).uri, textEditsOf(one)])) }
  return {
    documentChanges: changes.flatMap((one) => {
      const textDocument = client.identify(one.file)
      const edit = { textDocument, edits: textEditsOf(one) }
      return one.before === undefined ? [{ kind: "create" as const, uri: textDocument.uri }, edit] : [edit]
    })
  }
}

function titleOf({ rule, file }: OpenFinding, safety: FixSafety, changes: ReadonlyArray<FileEdits>): string {
  const others = changes
    .filter((one) => one.file !== file)
    .map((one) => `${one.before === undefined ? "creates" : "edits"} ${relativePath(path.dirname(file), one.file)}`)
  const remarks = [...(safety === "unsafe" ? ["unsafe"] : []), ...others]
  return `Fix ${rule}${remarks.length > 0 ? ` (${remarks.join(", ")})` : ""}`
}

function quickFixes(checked: Checked, findings: ReadonlyArray<OpenFinding>, client: Client): Array<CodeAction> {
  const { job } = checked
  const action = (title: string, finding: OpenFinding, changes: ReadonlyArray<FileEdits>): Array<CodeAction> => {
    const edit = workspaceEditOf(changes, client)
    const diagnostics = [diagnosticOf(finding)]
    return edit ? [{ title: printable(title), kind: CodeActionKind.QuickFix, diagnostics, edit }] : []
  }
  const fixes = findings.flatMap((finding) => {
    const proposal = proposalFor(checked, finding)
    if (!proposal) return []
    const [changes, { safety }] = [editsFor(checked, [proposal]), proposal.fix]
    return action(titleOf(finding, safety, changes), finding, changes).map((one) => ({
      ...one,
      isPreferred: safety === "safe"
    }))
  })
  const suppressions = findings.flatMap((finding) => {
    const edit = suppressionFor(job, finding)
    const changes = edit ? [{ file: job.file, before: job.text, edits: [edit] }] : []
    return action(`Suppress ${finding.rule} on this line`, finding, changes)
  })
  return [...fixes, ...suppressions]
}

function fixAll(
  checked: Checked,
  { only, triggerKind }: CodeActionParams["context"],
  client: Client
): Array<CodeAction> {
  // On saving, code that moved to another file would be left in a buffer that nobody saves.
  const acrossFiles = canCreateFiles(client) && triggerKind !== CodeActionTriggerKind.Automatic
  const edit = workspaceEditOf(safeFixes(checked, { acrossFiles }), client)
  const kind = only?.includes(FIX_ALL) ? FIX_ALL : CodeActionKind.SourceFixAll
  return edit ? [{ title: "Apply efflint's safe fixes", kind, edit }] : []
}

export function codeActions(checked: Checked, { range, context }: CodeActionParams, client: Client): Array<CodeAction> {
  const isAskedFor = (kind: string): boolean => context.only?.some((one) => `${kind}.`.startsWith(`${one}.`)) ?? false
  const here = checked.findings.filter((finding) => touches(rangeOf(finding), range)).slice(0, MAX_FINDINGS)
  // An editor asks whenever the cursor moves, only to know whether to show a light bulb.
  const isInMenu =
    !context.only &&
    context.triggerKind !== CodeActionTriggerKind.Automatic &&
    checked.findings.some((finding) => proposalFor(checked, finding)?.fix.safety === "safe")
  return [
    ...(!context.only || isAskedFor(CodeActionKind.QuickFix) ? quickFixes(checked, here, client) : []),
    ...(isInMenu || isAskedFor(FIX_ALL) ? fixAll(checked, context, client) : [])
  ]
}

export const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll, FIX_ALL]
