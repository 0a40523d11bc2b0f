import * as Command from "@effect/cli/Command"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { isWithin } from "../../core/paths.ts"
import { printable } from "../../core/printable.ts"
import { shownPath } from "../../drift/advice.ts"
import { auditDoc, failuresOf } from "../../drift/audit.ts"
import { type Doc, fileOf, workingScope } from "../../drift/docs.ts"
import { jsonReport } from "../../drift/report/json.ts"
import { summarise } from "../../drift/report/summary.ts"
import { textReport } from "../../drift/report/text.ts"
import { workspaceOf } from "../../drift/verdict.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { projectsLayer } from "../../workspace/projects.ts"
import { repeatedFlag, text, toggle } from "../parameters.ts"
import { format, reportFailures } from "./drift-shared.ts"

const flags = {
  format,
  changed: repeatedFlag(
    "changed",
    text("path"),
    "Check only the docs at or below this path, and those anchored there. May be repeated."
  ),
  silent: toggle("silent", "Print nothing on a pass, and report a failure on standard error.")
}

const run = Effect.fnUntraced(function* ({ format, changed, silent }: Command.Command.ParseConfig<typeof flags>) {
  const stdio = yield* Stdio
  const { scope, docs, nested, failures: unlisted } = yield* workingScope
  const isWanted = ({ file, anchors }: Doc): boolean =>
    changed.length === 0 ||
    [scope.lockFile, file, ...anchors.map(({ target }) => fileOf(scope, target))].some((touched) =>
      changed.some((given) => isWithin(path.resolve(given), touched))
    )
  const workspace = workspaceOf(scope)
  const audited = yield* Effect.forEach(docs.filter(isWanted), (doc) => auditDoc(workspace, doc, { links: "all" }))
  const summary = summarise(audited)
  const report =
    format === "json"
      ? jsonReport(audited, yield* workspace.history.origin, yield* Clock.currentTimeMillis)
      : textReport(scope, audited, !silent && stdio.colour())

  if (summary.result === "fail") yield* stdio.setExitCode(1)
  if (!silent) yield* stdio.out(report)
  else if (summary.result === "fail") yield* stdio.err(report)
  yield* reportFailures([...unlisted, ...failuresOf(audited)])

  if (silent || format === "json") return
  if (docs.every(({ anchors, failure }) => anchors.length === 0 && !failure)) {
    yield* stdio.err("No doc is anchored to code yet. Start with: efflint drift link <doc> <file>[#Symbol]\n")
  }
  for (const root of nested) {
    yield* stdio.err(`Not checked: ${printable(shownPath(root))} has its own lock or repository. Run this there too.\n`)
  }
}, Effect.provide(projectsLayer()))

export const lint = Command.make("lint", flags, run).pipe(
  Command.withDescription("Fail if code changed since its doc was reviewed, or a doc's link is broken.")
)

export const check = Command.make("check", flags, run).pipe(Command.withDescription('The same as "drift lint".'))
