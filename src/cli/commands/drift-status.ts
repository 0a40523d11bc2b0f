import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { plural, printable, printableJson } from "../../core/printable.ts"
import { shownPath, shownTarget } from "../../drift/advice.ts"
import { workingScope } from "../../drift/docs.ts"
import { formatTarget } from "../../drift/target.ts"
import { judge, workspaceOf } from "../../drift/verdict.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { projectsLayer } from "../../workspace/projects.ts"
import { format, reportFailures } from "./drift-shared.ts"

const LABELS = { fresh: "fresh", stale: "stale", skip: "cannot verify" } as const

const run = Effect.fnUntraced(function* ({ format }: { readonly format: "text" | "json" }) {
  const stdio = yield* Stdio
  const { scope, docs, failures } = yield* workingScope
  yield* reportFailures([...failures, ...docs.flatMap(({ failure }) => failure ?? [])])
  const anchored = docs.filter(({ anchors }) => anchors.length > 0)
  if (format === "json") {
    const rows = anchored.map(({ path, anchors }) => ({
      doc: path,
      files: anchors.map(({ target }) => formatTarget(target))
    }))
    return yield* stdio.out(`${printableJson(rows)}\n`)
  }

  if (anchored.length === 0) return yield* stdio.out("No doc is anchored to code.\n")
  const workspace = workspaceOf(scope)
  for (const doc of anchored) {
    yield* stdio.out(`${printable(shownPath(doc.file))} (${plural(doc.anchors.length, "anchor")})\n`)
    for (const anchor of doc.anchors) {
      const { result, reason } = yield* judge(workspace, doc, anchor)
      const state = reason ? `${LABELS[result]}: ${reason.message}` : LABELS[result]
      yield* stdio.out(`  ${printable(`${shownTarget(scope, anchor.target)}  ${state}`)}\n`)
    }
  }
}, Effect.provide(projectsLayer()))

export const status = Command.make("status", { format }, run).pipe(
  Command.withDescription("List each doc with its anchors.")
)
