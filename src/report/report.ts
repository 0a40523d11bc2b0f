import type { Finding, Skipped } from "../core/finding.ts"
import { groupBy } from "../core/group-by.ts"
import { plural } from "../core/printable.ts"
import type { Category, RuleDoc } from "../rules/definition.ts"
import type { Invocation } from "./next-steps.ts"

export interface Report {
  /** Sorted by file and position. */
  readonly findings: ReadonlyArray<Finding>
  readonly skipped: ReadonlyArray<Skipped>
  /** How many files the rules ran on. */
  readonly files: number
  /** How many were read, Effect files or not. */
  readonly sourceFiles: number
  /** How many of the docs' anchors were judged. */
  readonly anchors: number
  /** Those that the baseline accepted. They are not among `findings`. */
  readonly accepted?: ReadonlyArray<Finding>
  /** How many warnings `--quiet` took out of `findings`. */
  readonly hiddenWarnings?: number
  /** Files that did not change were left out. */
  readonly changesOnly?: boolean
  /** Sentences about the run, for stderr. */
  readonly remarks?: ReadonlyArray<string>
  readonly rules: ReadonlyMap<string, RuleDoc>
}

export interface RenderOptions {
  readonly cwd: string
  /** The top of the repository, or outside git the working directory. */
  readonly root: string
  readonly colour: boolean
  readonly invocation?: Invocation | undefined
}

export type Render = (report: Report, options: RenderOptions) => string

export const categoryOf = ({ rules }: Pick<Report, "rules">, { rule }: Pick<Finding, "rule">): Category =>
  rules.get(rule)?.metadata.category ?? "convention"

export const bugsOf = (report: Report): Array<Finding> =>
  report.findings.filter((finding) => categoryOf(report, finding) === "bug")

/** One finding of each rule in turn, so that a frequent rule crowds no other out of a list that is cut short. */
export const takingTurns = (findings: ReadonlyArray<Finding>): Array<Finding> =>
  [...groupBy(findings, ({ rule }) => rule).values()]
    .flatMap((group) => group.map((finding, turn) => ({ finding, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ finding }) => finding)

export const noEffectFile = ({ changesOnly, skipped }: Report): string =>
  skipped.some(({ failed }) => failed)
    ? "No Effect file was checked."
    : `No Effect file ${changesOnly ? "is among the changes" : "was found"}, so no code was checked.`

export function countOf(findings: ReadonlyArray<Finding>): Record<"errors" | "warnings" | "safe" | "unsafe", number> {
  const count = (test: (finding: Finding) => boolean): number => findings.filter(test).length
  const errors = count(({ severity }) => severity === "error")
  return {
    errors,
    warnings: findings.length - errors,
    safe: count(({ fix }) => fix === "safe"),
    unsafe: count(({ fix }) => fix === "unsafe")
  }
}

/** The outcome in a sentence or two. It never calls a run clean that left work undone. */
export function verdict(report: Report): string {
  const { findings, skipped, files, sourceFiles, anchors, changesOnly, hiddenWarnings = 0 } = report
  const accepted = report.accepted?.length ?? 0
  const baseline = accepted > 0 ? ` The baseline accepted ${plural(accepted, "finding")}.` : ""
  const { errors, warnings } = countOf(findings)
  const hidden = hiddenWarnings > 0 ? ` --quiet hides ${plural(hiddenWarnings, "warning")}.` : ""
  const gaps =
    skipped.length > 0
      ? ` ${plural(new Set(skipped.map(({ file }) => file)).size, "file")} could not be checked in full.`
      : ""
  if (findings.length > 0) {
    const counts = [
      ...(errors > 0 ? [plural(errors, "error")] : []),
      ...(warnings > 0 ? [plural(warnings, "warning")] : [])
    ]
    const affected = new Set(findings.map(({ file }) => file)).size
    return `${counts.join(" and ")} in ${plural(affected, "file")} (${files} scanned).${hidden}${baseline}${gaps}`
  }
  if (hiddenWarnings > 0) return `No errors in ${plural(files, "file")}.${hidden}${baseline}${gaps}`
  const docs = anchors > 0 ? ` None of ${plural(anchors, "doc anchor")} is stale.` : ""
  if (files > 0) return `No ${accepted > 0 ? "new " : ""}findings in ${plural(files, "file")}.${baseline}${docs}${gaps}`
  const hint = ` ${plural(sourceFiles, "file does", "files do")} not import Effect; see "barrels" and "scope" in efflint.json.`
  return noEffectFile(report) + (sourceFiles > 0 && !changesOnly ? hint : "") + docs + gaps
}

/** What `fix` would do for these findings, if anything. */
export function fixAdvice(findings: ReadonlyArray<Finding>): string | undefined {
  const { safe, unsafe } = countOf(findings)
  if (safe === 0) return unsafe === 0 ? undefined : `"efflint fix --unsafe" repairs ${unsafe}.`
  return `"efflint fix" repairs ${safe}${unsafe === 0 ? "" : `, and with --unsafe ${unsafe} more`}.`
}

export const fixLabel = ({ fix }: Finding): string => (fix === null ? "" : ` [${fix} fix]`)
