import * as Effect from "effect/Effect"
import { isWithin, relativePath } from "../core/paths.ts"
import { plural, printable } from "../core/printable.ts"
import { workingTree } from "../platform/disk.adapter.ts"
import { type ExitCode, Stdio } from "../platform/stdio.adapter.ts"
import { type Format, formats, type FormatSpec } from "../report/formats.ts"
import type { Invocation } from "../report/next-steps.ts"
import { countOf, noEffectFile, type Report, verdict } from "../report/report.ts"
import { repositoryOf } from "../workspace/changes.ts"

export interface PublishOptions {
  readonly format: Format
  readonly maxWarnings?: number | undefined
  /** Show errors only. Warnings still count towards `maxWarnings`. */
  readonly quiet?: boolean
  /** Show the counts by rule, in place of the findings. */
  readonly statistics?: boolean
  /** Absolute. The report goes there, and not to standard output. */
  readonly outputFile?: string | undefined
  /** Overrules the terminal and the environment. */
  readonly colour?: boolean | undefined
  readonly invocation?: Invocation
}

/** Prints a report, with its failures on stderr, and sets the exit code that it calls for. */
export const publish = Effect.fnUntraced(function* (
  report: Report,
  { format, maxWarnings = Infinity, quiet, statistics, outputFile, colour, invocation }: PublishOptions
) {
  const stdio = yield* Stdio
  const cwd = process.cwd()
  const { errors, warnings } = countOf(report.findings.filter(({ advisory }) => !advisory))
  const code: ExitCode = report.skipped.some(({ failed }) => failed) ? 2 : errors > 0 || warnings > maxWarnings ? 1 : 0
  yield* stdio.setExitCode(code)

  const spec: FormatSpec = formats[format]
  const findings = report.findings.filter(({ severity }) => !quiet || severity === "error")
  const shown: Report = { ...report, findings, hiddenWarnings: report.findings.length - findings.length }
  const text = ((statistics && spec.statistics) || spec.render)(shown, {
    cwd,
    root: (yield* repositoryOf(cwd)) ?? cwd,
    colour: colour ?? (outputFile === undefined && stdio.colour()),
    invocation
  })
  // The disk in use may be git's index, or a draft.
  yield* outputFile === undefined ? stdio.out(text) : workingTree.write(outputFile, Buffer.from(text))

  const forPeople = spec.forPeople || outputFile !== undefined
  const accepted = report.accepted?.length ?? 0
  const remarks = [
    ...(report.remarks ?? []),
    ...report.skipped.map(({ file, reason }) => `${relativePath(cwd, file)}: ${reason}`),
    ...(report.files === 0 && !forPeople ? [noEffectFile(report)] : []),
    ...(accepted > 0 && !forPeople && format !== "json"
      ? [`The baseline accepted ${plural(accepted, "finding")}.`]
      : []),
    ...(outputFile === undefined
      ? []
      : [
          `${verdict(shown)} The report is in ${isWithin(cwd, outputFile) ? relativePath(cwd, outputFile) : outputFile}.`
        ]),
    ...(warnings > maxWarnings ? [`${plural(warnings, "warning")}, and --max-warnings allows ${maxWarnings}.`] : [])
  ]
  yield* stdio.err(remarks.map((remark) => `efflint: ${printable(remark)}\n`).join(""))
})
