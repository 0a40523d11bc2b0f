import * as Effect from "effect/Effect"
import { relativePath } from "../core/paths.ts"
import { shellWord } from "../core/printable.ts"
import { diffOf, stampedVersion } from "./change.ts"
import { type Anchor, type Doc, fileOf } from "./docs.ts"
import type { Commit } from "./history.ts"
import type { Scope } from "./scope.ts"
import { successorOf } from "./successor.ts"
import { formatTarget, type Target } from "./target.ts"
import type { Verdict, Workspace } from "./verdict.ts"

/** What a reader needs to deal with an anchor that is not fresh. */
export interface Advice {
  /** An instruction that ends in a command, to be run in the working directory. */
  readonly next?: string | undefined
  /** The anchored code since it was stamped. */
  readonly diff?: string | undefined
  readonly blame?: Commit | undefined
  readonly successor?: Target | undefined
}

export const shownPath = (file: string): string => relativePath(process.cwd(), file)

export const shownTarget = (scope: Scope, target: Target): string =>
  formatTarget({ ...target, path: shownPath(fileOf(scope, target)) })

export function commandFor(action: "link" | "unlink", scope: Scope, doc: Pick<Doc, "file">, target?: Target): string {
  const words = [shownPath(doc.file), ...(target ? [shownTarget(scope, target)] : [])]
  return `efflint drift ${action} ${words.map((word) => shellWord(word.startsWith("-") ? `./${word}` : word)).join(" ")}`
}

export const advise = Effect.fnUntraced(
  function* (workspace: Workspace, doc: Doc, anchor: Anchor, verdict: Verdict) {
    const { target } = anchor
    const { result, reason, current } = verdict
    const link = commandFor("link", workspace, doc, target)
    const unlink = commandFor("unlink", workspace, doc, target)
    if (reason === undefined || reason.code === "origin_mismatch" || verdict.failure) return {}
    if (verdict.unshared === "omitted") return { next: "Check it out to have it verified." }
    if (verdict.unshared)
      return { next: `Commit the file, or ${anchor.binding ? `run: ${unlink}` : "remove the anchor from the doc."}` }
    if (result === "skip")
      return { next: `To have it verified, check the doc against the code, then run: ${link} --doc-is-still-accurate` }
    if (!doc.exists) {
      const file = (yield* workspace.renamedDocs).get(doc.file)
      if (file === undefined) return { next: `Restore the doc, or link its successor and run: ${unlink}` }
      const move = commandFor("link", workspace, { file })
      return { next: `It is probably ${shownPath(file)} now. To move its anchors there, run: ${move}` }
    }
    if (reason.code === "baseline_unavailable")
      return { next: `Check that the doc describes this code, then run: ${link}` }

    const stamped = yield* stampedVersion(workspace.history, anchor)
    const before = stamped?.snapshot.find(target.symbol)?.text
    if (reason.code === "changed_after_baseline") {
      const after = current?.find(target.symbol)?.text
      const [latest] = yield* workspace.history.commits(target.path)
      return {
        next: `Update the doc where it is now wrong, then run: ${link} --doc-is-still-accurate`,
        diff: before === undefined || after === undefined || current?.syntaxError ? undefined : diffOf(before, after),
        // Where the last commit still bears the stamp, the change is not committed yet.
        blame: latest?.commit === stamped?.revision ? undefined : latest
      }
    }

    const successor = yield* successorOf(workspace, anchor, current, stamped)
    const after = successor && (yield* workspace.snapshot(successor.path))?.find(successor.symbol)?.text
    const commands = [
      ...(anchor.binding ? [unlink] : []),
      ...(successor ? [commandFor("link", workspace, doc, successor)] : [])
    ]
    const guess = successor ? `It is probably ${shownTarget(workspace, successor)} now. ` : ""
    const edit = anchor.isDeclared ? ` and ${successor ? "correct" : "remove"} the anchor in it` : ""
    return {
      next: `${guess}Update the doc${edit}${commands.length > 0 ? `, then run: ${commands.join(" && ")}` : "."}`,
      diff: before === undefined || after === undefined ? undefined : diffOf(before, after),
      successor
    }
  },
  Effect.map((advice): Advice => advice)
)
