import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as path from "node:path"
import { Stdio } from "../cli/stdio.adapter.ts"
import { commandFor, shownPath, shownTarget } from "../drift/advice.ts"
import { docArgument, targetArgument } from "../drift/arguments.ts"
import { auditAnchor, type AuditedAnchor } from "../drift/audit.ts"
import { abridged } from "../drift/change.ts"
import { type Anchor, type Doc, fileOf, mentionLine } from "../drift/docs.ts"
import type { Binding } from "../drift/lock.ts"
import { describeAnchor } from "../drift/report/text.ts"
import { needsReview, restamped } from "../drift/restamp.ts"
import { leavesProject, saveLock, type Scope } from "../drift/scope.ts"
import { isMarkdown, sameTarget, type Target } from "../drift/target.ts"
import { workspaceOf } from "../drift/verdict.ts"
import { missingPath } from "../project/missing-path.ts"
import { UsageError } from "../project/errors.ts"
import { Projects, projectsLayer } from "../project/projects.ts"
import { printable, printableLines, shellWord } from "../report/printable.ts"
import { sourceFiles } from "../scan/sources.ts"
import { doc, target } from "./drift-shared.ts"

const input = {
  isReviewed: Options.boolean("doc-is-still-accurate").pipe(
    Options.withDescription("Replace a changed stamp. Give it only after reading the doc against the code.")
  ),
  doc,
  target: Args.optional(target)
}

const run = Effect.fnUntraced(function* (given: Command.Command.ParseConfig<typeof input>) {
  const stdio = yield* Stdio
  const { scope, doc } = yield* docArgument(given.doc)
  if (!doc.exists) return yield* missingPath(doc.file)
  if (doc.failure) return yield* doc.failure
  const target = Option.isSome(given.target) ? yield* targetArgument(scope, given.target.value) : undefined
  const anchors = yield* anchorsToStamp(scope, doc, target)

  const stamped = new Map<AuditedAnchor, Binding>()
  for (const anchor of anchors) stamped.set(anchor, restamped(doc, anchor) ?? (yield* cannotStamp(scope, anchor)))

  const changed = anchors.filter(needsReview)
  for (const anchor of changed) yield* stdio.err(`${describeAnchor(scope, doc, anchor, false)}${codeWithoutDiff(anchor)}\n`)
  const question = printable(`Is ${shownPath(doc.file)} still accurate?`)
  if (changed.length > 0 && !given.isReviewed && !(yield* stdio.confirm(question))) {
    const retry = `${commandFor("link", scope, doc, target)} --doc-is-still-accurate`
    yield* stdio.err(`${printable(`refused: nothing was linked. Review the doc against the code, then run: ${retry}`)}\n`)
    return yield* stdio.setExitCode(1)
  }

  const replaced = new Set(anchors.map(({ binding }) => binding))
  yield* saveLock(scope, [...scope.lock.bindings.filter((binding) => !replaced.has(binding)), ...stamped.values()])
  for (const { target, binding, result, current } of anchors) {
    const verb = binding === undefined ? "added" : result === "fresh" ? "unchanged" : "relinked"
    yield* stdio.out(`${printable(`${verb} ${shownPath(doc.file)} -> ${shownTarget(scope, target)}`)}\n`)
    if (current?.syntaxError) {
      const warning = `${shownPath(current.file)} does not parse: ${current.syntaxError}. Any edit to it will make the doc stale.`
      yield* stdio.err(`${printable(warning)}\n`)
    }
  }
  if ((yield* (yield* Projects).of(path.dirname(doc.file))).ignores(doc.file)) {
    yield* stdio.err(`${printable(`${shownPath(doc.file)} will not be checked: the config ignores it.`)}\n`)
  }
}, Effect.provide(projectsLayer()))

/** The anchor to `target`, new if need be, or with no target all of the doc's anchors. */
const anchorsToStamp = Effect.fnUntraced(function* (scope: Scope, doc: Doc, target: Target | undefined) {
  if (target && (yield* leavesProject(scope, fileOf(scope, target)))) {
    return yield* new UsageError({ message: `"${shownTarget(scope, target)}" leads outside the project's folder.` })
  }
  if (target && fileOf(scope, target) === scope.lockFile) {
    return yield* new UsageError({ message: "the lock cannot be a target, since each stamp changes it." })
  }
  const known = doc.anchors.filter((anchor) => target === undefined || sameTarget(anchor.target, target))
  if (target && known.length === 0 && isMarkdown(target.path) && sourceFiles.matches(doc.file)) {
    const swapped = [shownTarget(scope, target), shownPath(doc.file)].map(shellWord).join(" ")
    return yield* new UsageError({ message: `the doc comes first; did you mean "efflint drift link ${swapped}"?` })
  }
  const wanted: ReadonlyArray<Anchor> =
    target && known.length === 0
      ? [{ target, line: mentionLine(doc.text, target), isDeclared: false, binding: undefined, stamp: undefined, origin: undefined }]
      : known
  const workspace = workspaceOf(scope)
  const audited = yield* Effect.forEach(wanted, (anchor) => auditAnchor(workspace, doc, anchor))
  const local = audited.filter(({ reason }) => reason?.code !== "origin_mismatch")
  if (local.length > 0) return local
  const origin = audited[0]?.origin
  const cause = origin ? `that anchor belongs to ${origin}; link it there` : "it has no anchors; name a file or symbol to link"
  return yield* new UsageError({ message: `${shownPath(doc.file)}: ${cause}.` })
})

const cannotStamp = Effect.fnUntraced(function* (scope: Scope, anchor: AuditedAnchor) {
  const { target, failure, current, reason, successor, next, binding, isDeclared } = anchor
  if (failure) return yield* failure
  const problem = `${shownTarget(scope, target)}: ${reason?.message}`
  if (binding || isDeclared) return yield* new UsageError({ message: `${problem}. ${next}` })
  if (successor) return yield* new UsageError({ message: `${problem}; did you mean "${shownTarget(scope, successor)}"?` })
  return yield* current ? new UsageError({ message: `${problem}.` }) : missingPath(fileOf(scope, target))
})

/** Where git cannot supply the old code, the reviewer at least sees the new. */
function codeWithoutDiff({ diff, current, target }: AuditedAnchor): string {
  const code = diff === undefined ? current?.find(target.symbol)?.text.trimEnd() : undefined
  if (!code) return ""
  return `  There is no diff to show. It now reads:\n${printableLines(abridged(code.split("\n"))).replace(/^/gm, "    ")}\n`
}

export const link = Command.make("link", input, run).pipe(
  Command.withDescription("Anchor a doc to code and stamp it as reviewed. With no target, stamp all of its anchors.")
)
