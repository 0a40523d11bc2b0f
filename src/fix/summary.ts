import { groupBy } from "../core/group-by.ts"
import { compareText, relativePath } from "../core/paths.ts"
import { plural, printable } from "../core/printable.ts"
import type { Fixed } from "./fix-files.ts"

/** What was changed, or would be: a line for each file, then the total. */
export function summary({ applied, created }: Fixed, cwd: string, isDraft: boolean): string {
  const lines = [...applied]
    .sort(([a], [b]) => compareText(a, b))
    .map(([file, rules]) => {
      const counts = [...groupBy(rules, (rule) => rule)].map(([rule, { length }]) =>
        length === 1 ? rule : `${rule} (${length})`
      )
      const what = [...(created.has(file) ? ["new file"] : counts.length === 0 ? ["errors added"] : []), ...counts]
      return `${printable(`${relativePath(cwd, file)}: ${what.join(", ")}`)}\n`
    })
  const total = `${plural([...applied.values()].flat().length, "fix", "fixes")} in ${plural(applied.size, "file")}`
  if (applied.size === 0) return isDraft ? "No file would change.\n" : "No file was changed.\n"
  return lines.join("") + (isDraft ? `Would make ${total}. Nothing was written.\n` : `Made ${total}.\n`)
}
