import { plural, printable } from "../core/printable.ts"
import { LEDGER_FILE } from "./ledger.ts"
import type { MigrationReport } from "./migrate.ts"

function headline({ changed, dryRun, failed, waiting }: MigrationReport): string {
  if (changed.length > 0)
    return `${dryRun ? "Would migrate" : "Migrated"} ${plural(changed.length, "file")} to Effect 4.`
  if (failed.length + waiting.length > 0) return "No file was migrated."
  return "Nothing to migrate: no package here declares Effect 3. If its code is still Effect 3, put the old range back in package.json first."
}

/** A migration's report, for people. */
export function summaryOf(report: MigrationReport): string {
  const { manual, failed, waiting, next, dryRun } = report
  const left = `${plural(manual.length, "place")} ${manual.length === 1 ? "needs" : "need"} a person. Those in code have a TODO(effect4) comment.`
  const steps = dryRun ? [] : [...next, ...(next.includes("npx tsc --noEmit") ? ["your tests"] : [])]
  const sections = [
    manual.map(({ file, line, kind, message }) => `${file}:${line}: ${kind}: ${message}`),
    [...failed, ...report.unformatted].map(({ file, reason }) => `${file}: ${reason}`),
    [
      headline(report),
      ...(manual.length > 0 ? [left] : []),
      ...waiting.map(
        (file) => `package.json stays on Effect 3 until ${file} and the rest of its package are migrated.`
      ),
      ...(waiting.length > 0 && !dryRun ? [`Commit any ${LEDGER_FILE}: it records which files are done.`] : [])
    ],
    steps.length === 0 ? [] : ["Next, run:", ...steps.map((step) => `  ${step}`)]
  ]
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.map(printable).join("\n")}\n`)
    .join("\n")
}
