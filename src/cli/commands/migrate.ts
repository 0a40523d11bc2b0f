import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import * as path from "node:path"
import { printableJson, printableLines } from "../../core/printable.ts"
import { migrate as migratePaths } from "../../migrate/migrate.ts"
import { summaryOf } from "../../migrate/summary.ts"
import { Stdio } from "../../platform/stdio.adapter.ts"
import { makeProgress, type Progress } from "../../report/progress.ts"
import { projectsLayer } from "../../workspace/projects.ts"
import { flag, oneOf, orDefault, toggle } from "../parameters.ts"
import { gateFlags } from "./flags.ts"

const flags = {
  paths: gateFlags.paths,
  dryRun: toggle("dry-run", "Print the changes as a patch, and write nothing."),
  format: orDefault(
    flag("format", oneOf(["pretty", "json"]), "The form of the report. The default is pretty."),
    "pretty"
  ),
  allowDirty: toggle("allow-dirty", "Go ahead though git shows uncommitted changes."),
  noFormatter: toggle("no-formatter", "Do not run the project's formatter on the migrated files.")
}

export const migrate = Command.make(
  "migrate",
  flags,
  Effect.fnUntraced(function* ({ paths, dryRun, format, allowDirty, noFormatter }) {
    const stdio = yield* Stdio
    const phases = new Map<string, Progress>()
    const onProgress = (verb: string, done: number, total: number): Effect.Effect<void> => {
      const key = `${verb} ${total}`
      const progress = phases.get(key) ?? makeProgress(stdio, total, verb)
      phases.set(key, progress)
      return progress.show(done)
    }
    const clearProgress = Effect.suspend(() =>
      Effect.forEach(phases.values(), ({ clear }) => clear, { concurrency: 1 })
    )
    const { report, patch, exitCode } = yield* migratePaths({
      paths: (paths.length > 0 ? paths : ["."]).map((file) => path.resolve(file)),
      cwd: process.cwd(),
      dryRun,
      allowDirty,
      formatter: !noFormatter,
      onProgress
    }).pipe(Effect.provide(projectsLayer()), Effect.ensuring(clearProgress))

    yield* stdio.setExitCode(exitCode)
    if (format === "json") return yield* stdio.out(`${printableJson(report, 2)}\n`)
    if (!dryRun) return yield* stdio.out(summaryOf(report))
    yield* stdio.out(stdio.isTerminal("out") ? printableLines(patch.toString()) : patch)
    yield* stdio.err(summaryOf(report))
  })
).pipe(Command.withDescription("Take a project from Effect 3 to Effect 4."))
