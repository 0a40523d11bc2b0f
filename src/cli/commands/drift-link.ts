import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as path from "node:path"
import { UsageError } from "../../core/errors.ts"
import { printable, printableLines, shellWord } from "../../core/printable.ts"
import { commandFor, shownPath, shownTarget } from "../../drift/advice.ts"
import { docArgument, targetArgument } from "../../drift/arguments.ts"
import { auditAnchor, type AuditedAnchor } from "../../drift/audit.ts"
import { abridged } from "../../drift/change.ts"
import { type Anchor, type Doc, fileOf, mentionLine, readDoc } from "../../drift/docs.ts"
import type { Binding } from "../../drift/lock.ts"
import { describeAnchor } from "../../drift/report/text.ts"
import { needsReview, restamped } from "../../drift/restamp.ts"
import { leavesProject, saveLock, type Scope } from "../../drift/scope.ts"
import { isMarkdown, sameTarget, type Target } from "../../drift/target.ts"
import { workspaceOf } from "../../drift/verdict.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { missingPath } from "../../workspace/missing-path.ts"
import { Projects, projectsLayer } from "../../workspace/projects.ts"
import { sourceFiles } from "../../workspace/sources.ts"
import { toggle } from "../parameters.ts"
import { doc, target } from "./drift-shared.ts"

const input = {
  isReviewed: toggle(
    "doc-is-still-accurate",
    "Replace a changed stamp. Give it only after reading the doc against the code."
  ),
  doc,
  target: Args.optional(target)
}

const run = Effect.fnUntraced(function* (given: Command.Command.ParseConfig<typeof input>) {
  const stdio = yield* Stdio
  const named = yield* docArgument(given.doc)
  if (!named.doc.exists) return yield* missingPath(named.doc.file)
  const { scope, doc, formerName } = yield* withInheritedAnchors(named.scope, named.doc)
  if (doc.failure) return yield* doc.failure
  const target = Option.isSome(given.target) ? yield* targetArgument(scope, given.target.value) : undefined
  const anchors = yield* anchorsToStamp(scope, doc, target)

  const stamped = new Map<AuditedAnchor, Binding>()
  for (const anchor of anchors) stamped.set(anchor, restamped(doc, anchor) ?? (yield* cannotStamp(scope, anchor)))

  const changed = anchors.filter(needsReview)
  for (const anchor of changed)
    yield* stdio.err(`${describeAnchor(scope, doc, anchor, false)}${codeWithoutDiff(anchor)}\n`)
  const question = printable(`Is ${shownPath(doc.file)} still accurate?`)
  if (changed.length > 0 && !given.isReviewed && !(yield* stdio.confirm(question))) {
    const retry = `${commandFor("link", scope, doc, target)} --doc-is-still-accurate`
    yield* stdio.err(
      `${printable(`refused: nothing was linked. Review the doc against the code, then run: ${retry}`)}\n`
    )
    return yield* stdio.setExitCode(1)
  }

  const replaced = new Set(anchors.map(({ binding }) => binding))
  yield* saveLock(scope, [...scope.lock.bindings.filter((binding) => !replaced.has(binding)), ...stamped.values()])
  if (formerName !== undefined)
    yield* stdio.out(`${printable(`moved the anchors of ${shownPath(formerName)} to ${shownPath(doc.file)}`)}\n`)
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

/** A renamed doc takes over the bindings of its old name, stamps and all, so that what was stale stays stale. */
const withInheritedAnchors = Effect.fnUntraced(function* (given: Scope, doc: Doc) {
  const [formerName] = [...(yield* workspaceOf(given).renamedDocs)].find(([, file]) => file === doc.file) ?? []
  if (formerName === undefined) return { scope: given, doc, formerName }
  const bindings = given.lock.bindings.map((binding) =>
    path.resolve(given.root, binding.doc) === formerName ? { ...binding, doc: doc.path } : binding
  )
  const scope: Scope = { ...given, lock: { ...given.lock, bindings } }
  return { scope, doc: yield* readDoc(scope, doc.file), formerName }
})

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
      ? [
          {
            target,
            line: mentionLine(doc.text, target),
            isDeclared: false,
            binding: undefined,
            stamp: undefined,
            origin: undefined
          }
        ]
      : known
  const workspace = workspaceOf(scope)
  const audited = yield* Effect.forEach(wanted, (anchor) => auditAnchor(workspace, doc, anchor))
  const local = audited.filter(({ reason }) => reason?.code !== "origin_mismatch")
  // An anchor that cannot be judged here keeps its stamp, and does not hold up the doc's others.
  const judged = local.filter(({ unshared, result }) => !unshared || result === "stale")
  if (judged.length > 0) return judged
  if (local.length > 0) return local
  const origin = audited[0]?.origin
  const cause = origin
    ? `that anchor belongs to ${origin}; link it there`
    : "it has no anchors; name a file or symbol to link"
  return yield* new UsageError({ message: `${shownPath(doc.file)}: ${cause}.` })
})

const cannotStamp = Effect.fnUntraced(function* (scope: Scope, anchor: AuditedAnchor) {
  const { target, failure, current, reason, successor, next, binding, isDeclared } = anchor
  if (failure) return yield* failure
  const problem = `${shownTarget(scope, target)}: ${reason?.message}`
  if (anchor.unshared && !binding && !isDeclared) return yield* new UsageError({ message: `${problem}.` })
  if (binding || isDeclared) return yield* new UsageError({ message: `${problem}. ${next}` })
  if (successor)
    return yield* new UsageError({ message: `${problem}; did you mean "${shownTarget(scope, successor)}"?` })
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
