import type { RuleDoc } from "../rules/definition.ts"
import type { Finding } from "../scan/finding.ts"
import { plural } from "./printable.ts"

/** Work that was not done, or done only in part. */
export interface Skipped {
  /** Absolute. */
  readonly file: string
  readonly reason: string
  /** Nothing of the file was judged, so the run ends with exit 2. */
  readonly failed: boolean
}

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
}

export type Render = (report: Report, options: RenderOptions) => string

export const noEffectFile = ({ changesOnly, skipped }: Report): string =>
  skipped.some(({ failed }) => failed)
    ? "No Effect file was checked."
    : `No Effect file ${changesOnly ? "is among the changes" : "was found"}, so no code was checked.`

export function countOf(findings: ReadonlyArray<Finding>): Record<"errors" | "warnings" | "safe" | "unsafe", number> {
  const count = (test: (finding: Finding) => boolean): number => findings.filter(test).length
  const errors = count(({ severity }) => severity === "error")
  return { errors, warnings: findings.length - errors, safe: count(({ fix }) => fix === "safe"), unsafe: count(({ fix }) => fix === "unsafe") }
}

export function groupBy<A>(items: ReadonlyArray<A>, keyOf: (item: A) => string): Map<string, Array<A>> {
  const groups = new Map<string, Array<A>>()
  for (const item of items) {
    const group = groups.get(keyOf(item))
    if (group) group.push(item)
    else groups.set(keyOf(item), [item])
  }
  return groups
}

/** The outcome in a sentence or two. It never calls a run clean that left work undone. */
export function verdict(report: Report): string {
  const { findings, skipped, files, sourceFiles, anchors, changesOnly } = report
  const accepted = report.accepted?.length ?? 0
  const baseline = accepted > 0 ? ` The baseline accepted ${plural(accepted, "finding")}.` : ""
  const { errors, warnings } = countOf(findings)
  const gaps = skipped.length > 0 ? ` ${plural(new Set(skipped.map(({ file }) => file)).size, "file")} could not be checked in full.` : ""
  if (findings.length > 0) {
    const counts = [...(errors > 0 ? [plural(errors, "error")] : []), ...(warnings > 0 ? [plural(warnings, "warning")] : [])]
    const affected = new Set(findings.map(({ file }) => file)).size
    return `${counts.join(" and ")} in ${plural(affected, "file")} (${files} scanned).${baseline}${gaps}`
  }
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
