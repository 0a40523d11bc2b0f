const NEWLINE = 10
const TAB = 9

/** The value of a key, in ASCII lines of `key<tab>value` that are sorted by key. Only the lines on the way are decoded. */
export function lookUp(lines: Buffer, key: string): string | undefined {
  let [low, high] = [0, lines.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    const start = middle === 0 ? 0 : lines.lastIndexOf(NEWLINE, middle - 1) + 1
    const [tab, end] = [lines.indexOf(TAB, start), lines.indexOf(NEWLINE, start)]
    if (tab < 0 || end < 0) return undefined
    const found = lines.toString("latin1", start, tab)
    if (found === key) return lines.toString("latin1", tab + 1, end)
    if (found < key) low = end + 1
    else high = start
  }
  return undefined
}
