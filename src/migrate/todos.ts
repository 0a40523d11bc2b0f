import type { SgNode } from "@ast-grep/napi"
import type { Edit } from "../core/edit.ts"
import { type Code, nodesWithin } from "../fix/code/file.ts"
import { indentAt, linesIn } from "../fix/code/layout.ts"
import { kindOf, nearest } from "../fix/code/nodes.ts"
import { styleOf } from "../fix/code/style.ts"
import { applyEdits, insertAt } from "../fix/edits.ts"
import { linesOf } from "../syntax/lines.ts"
import { extentOf } from "../syntax/parse.ts"
import type { ManualKind } from "./rewrite.ts"

/** Something that a person or an agent must finish. */
export interface Todo {
  readonly line: number
  readonly kind: ManualKind
  readonly message: string
}

/** A message may quote a name from the file, which must not end the comment. */
export const todoComment = (kind: ManualKind, message: string): string =>
  `// TODO(effect4): ${message.replace(/[\s\u2028\u2029]+/g, " ")} [${kind}]`

const TODO = /^[ \t]*\/\/ TODO\(effect4\): (.*?)(?: \[(removed|changed|behaviour|package|unreadable)\])?[ \t]*$/gm

/** The comments are the record of what is left, so a later run reports those that are still there. */
export function todosIn(text: string): Array<Todo> {
  if (!text.includes("TODO(effect4)")) return []
  const lines = linesOf(text)
  return [...text.matchAll(TODO)].map(({ index, 1: message = "", 2: kind = "changed" }) => ({
    line: lines.positionAt(index).line,
    kind: kind as ManualKind,
    message
  }))
}

const LITERALS = ["template_string", "string", "comment"]
const ENCLOSURES = { TypeScript: nodesWithin(...LITERALS), Tsx: nodesWithin(...LITERALS, "jsx_element") }

const ABOUT_NEXT_LINE = /^\s*\/[/*].*(?:@ts-(?:ignore|expect-error)|-ignore\b|disable-next-line)/

/** The start of the nearest line, at or above an offset, where a comment is only a comment. */
function commentLine(code: Code, offset: number): number {
  const lines = linesIn(code)
  const { line } = lines.positionAt(offset)
  const start = lines.startOf(line)
  const around = ENCLOSURES[code.parsed.language](code, { start: 0, end: code.text.length }).findLast((node) => {
    const { start: from, end: to } = extentOf(node)
    return from < start && start < to
  })
  if (around) return commentLine(code, extentOf(outermostJsx(around)).start)
  const isDirected = line > 1 && ABOUT_NEXT_LINE.test(code.text.slice(lines.startOf(line - 1), start))
  return isDirected ? commentLine(code, start - 1) : start
}

function outermostJsx(node: SgNode): SgNode {
  const outer = nearest(node, (above) => kindOf(above) === "jsx_element")
  return outer ? outermostJsx(outer) : node
}

export interface Remark {
  readonly offset: number
  readonly comment: string
}

/** The text with each comment on a line of its own, above its offset. */
export function withRemarks(code: Code, remarks: ReadonlyArray<Remark>): string {
  const edits = new Map<string, Edit>()
  for (const { offset, comment } of remarks) {
    const start = commentLine(code, offset)
    edits.set(
      `${start} ${comment}`,
      insertAt(start, indentAt(code, { start, end: start }) + comment + styleOf(code).eol)
    )
  }
  return applyEdits(code.text, [...edits.values()])
}
