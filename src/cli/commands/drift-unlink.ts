import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { UsageError } from "../../core/errors.ts"
import { printable } from "../../core/printable.ts"
import { suggest } from "../../core/spelling.ts"
import { shownPath, shownTarget } from "../../drift/advice.ts"
import { docArgument, targetArgument } from "../../drift/arguments.ts"
import { saveLock } from "../../drift/scope.ts"
import { sameTarget } from "../../drift/target.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { projectsLayer } from "../../workspace/projects.ts"
import { doc, target } from "./drift-shared.ts"

const run = Effect.fnUntraced(function* (given: { readonly doc: string; readonly target: string }) {
  const stdio = yield* Stdio
  const { scope, doc } = yield* docArgument(given.doc)
  const target = yield* targetArgument(scope, given.target)
  const [docName, targetName] = [shownPath(doc.file), shownTarget(scope, target)]
  const anchors = doc.anchors.filter((anchor) => sameTarget(anchor.target, target))
  const [first] = anchors
  if (first === undefined) {
    const others = doc.anchors.map((anchor) => shownTarget(scope, anchor.target))
    return yield* new UsageError({
      message: `${docName} is not anchored to "${targetName}"${suggest(targetName, others)}`
    })
  }
  const declaration = `${docName}:${first.line} declares the anchor "${targetName}"; remove it there.`
  if (first.binding === undefined) return yield* new UsageError({ message: declaration })

  yield* saveLock(
    scope,
    scope.lock.bindings.filter((binding) => !anchors.some((anchor) => anchor.binding === binding))
  )
  yield* stdio.out(`${printable(`removed ${docName} -> ${targetName}`)}\n`)
  if (first.isDeclared) yield* stdio.err(`${printable(declaration)}\n`)
}, Effect.provide(projectsLayer()))

export const unlink = Command.make("unlink", { doc, target }, run).pipe(
  Command.withDescription("Remove a doc's anchor from the lock.")
)
