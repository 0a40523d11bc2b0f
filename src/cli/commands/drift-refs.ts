import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { isWithin } from "../../core/paths.ts"
import { printable } from "../../core/printable.ts"
import { shownPath } from "../../drift/advice.ts"
import { targetArgument } from "../../drift/arguments.ts"
import { type Anchor, fileOf, workingScope } from "../../drift/docs.ts"
import { sameTarget } from "../../drift/target.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { projectsLayer } from "../../workspace/projects.ts"
import { reportFailures, target } from "./drift-shared.ts"

const run = Effect.fnUntraced(function* (given: { readonly target: string }) {
  const stdio = yield* Stdio
  const { scope, docs, failures } = yield* workingScope
  const wanted = yield* targetArgument(scope, given.target)
  const matches = ({ target }: Anchor): boolean =>
    wanted.symbol === undefined ? isWithin(fileOf(scope, wanted), fileOf(scope, target)) : sameTarget(wanted, target)
  for (const { file, anchors } of docs) if (anchors.some(matches)) yield* stdio.out(`${printable(shownPath(file))}\n`)
  yield* reportFailures([...failures, ...docs.flatMap(({ failure }) => failure ?? [])])
}, Effect.provide(projectsLayer()))

export const refs = Command.make("refs", { target }, run).pipe(
  Command.withDescription("List the docs anchored to a symbol, or to anything in a file or folder.")
)
