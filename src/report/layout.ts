export const indent = (text: string, spaces: number): string => text.replace(/^(?=.)/gm, " ".repeat(spaces))

export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text

/** Refills each paragraph to `width` columns. */
export const wrap = (text: string, width: number): string =>
  text
    .split(/\n{2,}/)
    .map((paragraph) =>
      paragraph
        .replace(/\s+/g, " ")
        .replace(new RegExp(`(.{1,${width}}|\\S+)(?: |$)`, "g"), "$1\n")
        .trimEnd()
    )
    .join("\n\n")

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g
const ZERO_WIDTH = /[\u0300-\u036f]|[\u200b-\u200d]|[\ufe00-\ufe0f]/g

/** Near enough to line up an underline: East Asian letters take two cells, as does an emoji's pair of UTF-16 units. */
export const displayWidth = (text: string): number => text.replace(WIDE, "  ").replace(ZERO_WIDTH, "").length

/** Rows with their columns aligned. */
export function table(rows: ReadonlyArray<ReadonlyArray<string>>): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)))
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join("  ")
          .trimEnd()}\n`
    )
    .join("")
}
