import { structuredPatch, type StructuredPatchHunk } from "diff"
import { compareText, relativePath } from "../core/paths.ts"
import type { Change } from "./draft.ts"

/** One character a byte, so that the patch holds each file's own encoding. */
const BYTES = "latin1"

/** The search for a shortest diff is quadratic in this. Beyond it, the file is replaced whole. */
const MAX_CHANGED_LINES = 1000

/** A path as git writes it: in quotes with octal escapes, if it holds anything unusual. */
function gitPath(name: string): string {
  const bytes = Buffer.from(name).toString(BYTES)
  const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`)
  return /^[\w./@+-]+$/.test(bytes) ? bytes : `"${escaped}"`
}

const linesOf = (text: string): Array<string> => text.match(/[^\n]*\n|[^\n]+/g) ?? []

function wholeFile(before: string, after: string): StructuredPatchHunk {
  const [old, fresh] = [linesOf(before), linesOf(after)]
  const marked =
    (sign: string) =>
    (line: string): string =>
      line.endsWith("\n") ? sign + line.slice(0, -1) : `${sign}${line}\n\\ No newline at end of file`
  return {
    oldStart: 1,
    oldLines: old.length,
    newStart: 1,
    newLines: fresh.length,
    lines: [...old.map(marked("-")), ...fresh.map(marked("+"))]
  }
}

const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`

function patchOf(name: string, { before, after }: Change): string {
  const [old, fresh] = [before?.toString(BYTES) ?? "", after.toString(BYTES)]
  const shortest = structuredPatch("", "", old, fresh, "", "", { context: 3, maxEditLength: MAX_CHANGED_LINES })
  const [a, b] = [gitPath(`a/${name}`), gitPath(`b/${name}`)]
  return [
    `diff --git ${a} ${b}`,
    ...(before ? [`--- ${a}`] : ["new file mode 100644", "--- /dev/null"]),
    `+++ ${b}`,
    ...(shortest?.hunks ?? [wholeFile(old, fresh)]).flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines
    ]),
    ""
  ].join("\n")
}

/** The changes as a patch that `git apply` takes, with paths from `root`. */
export function patch(root: string, changes: Iterable<Change>): Buffer {
  const real = [...changes]
    .filter(({ before, after }) => !before?.equals(after))
    .sort((a, b) => compareText(a.file, b.file))
  return Buffer.from(real.map((change) => patchOf(relativePath(root, change.file), change)).join(""), BYTES)
}
