// jsonc-parser's own `modify` reformats the neighbouring line, and moves a comment that ends it to the new entry.
import { type Node, parseTree, stripComments } from "jsonc-parser"
import { type Addition, insertAt, lineStart, valueBelow } from "./addition.ts"
import { lineEndOf } from "./change.ts"

const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? ""

/** On one line, spaced as prettier spaces it. */
const inline = (value: unknown): string =>
  JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, "")
    .replace(/\n */g, " ")

function append(text: string, container: Node, key: string | undefined, value: unknown): string {
  const [last, close, eol] = [container.children?.at(-1), container.offset + container.length - 1, lineEndOf(text)]
  const label = key === undefined ? "" : `${JSON.stringify(key)}: `
  const start = last ? last.offset + last.length : container.offset + 1
  const end = start + text.slice(start, close).trimEnd().length
  const hasTrailingComma = stripComments(text.slice(start, close)).includes(",")
  const separated = (edited: string): string => (last && !hasTrailingComma ? insertAt(edited, start, ",") : edited)
  const endsItsLine = text.slice(end, close).includes("\n")
  if (last && !endsItsLine) return separated(insertAt(text, end, ` ${label}${inline(value)}`))

  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  "
  const outer = indentAt(text, container.offset)
  const indent = last && lineStart(text, last.offset) > container.offset ? indentAt(text, last.offset) : outer + unit
  const lines = `\n${label}${JSON.stringify(value, null, unit)}`.replaceAll("\n", eol + indent)
  return separated(insertAt(text, end, lines + (hasTrailingComma ? "," : "") + (endsItsLine ? "" : eol + outer)))
}

/** Adds to JSON, comments allowed, whose shape has been checked. Every character of `text` stays. */
export function addToJson(text: string, addition: Addition): string {
  let node = parseTree(text, [], { allowTrailingComma: true }) as Node
  for (const [depth, key] of addition.path.entries()) {
    // Of two equal keys, the last counts.
    const child = node.children?.findLast((property) => property.children?.[0]?.value === key)?.children?.[1]
    if (!child) return append(text, node, key, valueBelow(addition, depth + 1))
    node = child
  }
  return "item" in addition ? append(text, node, undefined, addition.item) : text
}
