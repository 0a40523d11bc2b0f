/** Text to show the parser in place of a stretch of source. Blanks make up the length. */
export interface Patch {
  readonly start: number
  readonly end: number
  readonly text: string
}

const LINE_BREAK = /[\n\r\u2028\u2029]/

function fitted(original: string, replacement: string): string {
  let used = 0
  return original
    .split("")
    .map((unit) => (LINE_BREAK.test(unit) ? unit : (replacement[used++] ?? " ")))
    .join("")
}

/** Keeps every offset and line break. Of two patches that overlap, the one that starts first wins. */
export function patched(text: string, patches: ReadonlyArray<Patch>): string {
  let result = ""
  let done = 0
  for (const patch of patches.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (patch.start < done) continue
    result += text.slice(done, patch.start) + fitted(text.slice(patch.start, patch.end), patch.text)
    done = patch.end
  }
  return result + text.slice(done)
}
