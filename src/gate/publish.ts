import * as Effect from "effect/Effect"
import { type ExitCode, Stdio } from "../cli/stdio.adapter.ts"
import { repositoryOf } from "../project/changes.ts"
import { relativePath } from "../project/paths.ts"
import { type Format, formats } from "../report/formats.ts"
import { plural, printable } from "../report/printable.ts"
import { countOf, noEffectFile, type Report } from "../report/report.ts"

export interface PublishOptions {
  readonly format: Format
  readonly maxWarnings?: number | undefined
}

/** Prints a report, with its failures on stderr, and sets the exit code that it calls for. */
export const publish = Effect.fnUntraced(function* (report: Report, { format, maxWarnings = Infinity }: PublishOptions) {
  const stdio = yield* Stdio
  const cwd = process.cwd()
  const { errors, warnings } = countOf(report.findings)
  const code: ExitCode = report.skipped.some(({ failed }) => failed) ? 2 : errors > 0 || warnings > maxWarnings ? 1 : 0
  yield* stdio.setExitCode(code)

  const { render, forPeople } = formats[format]
  yield* stdio.out(render(report, { cwd, root: (yield* repositoryOf(cwd)) ?? cwd, colour: stdio.colour() }))
  const accepted = report.accepted?.length ?? 0
  const remarks = [
    ...(report.remarks ?? []),
    ...report.skipped.map(({ file, reason }) => `${relativePath(cwd, file)}: ${reason}`),
    ...(report.files === 0 && !forPeople ? [noEffectFile(report)] : []),
    ...(accepted > 0 && !forPeople && format !== "json" ? [`The baseline accepted ${plural(accepted, "finding")}.`] : []),
    ...(warnings > maxWarnings ? [`${plural(warnings, "warning")}, and --max-warnings allows ${maxWarnings}.`] : [])
  ]
  yield* stdio.err(remarks.map((remark) => `efflint: ${printable(remark)}\n`).join(""))
})
