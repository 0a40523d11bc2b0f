import { fileURLToPath, pathToFileURL } from "node:url"
import type { Position, Range } from "vscode-languageserver"
import type { Extent } from "../core/edit.ts"
import type { Span } from "../core/finding.ts"
import type { Lines } from "../syntax/lines.ts"

/** Undefined for what is no file on this machine: an untitled buffer, or one side of a diff. */
export function fileOf(uri: string): string | undefined {
  const isLocal =
    process.platform === "win32" ? uri.startsWith("file:") : /^file:(?:\/\/(?:localhost)?)?\/(?!\/)/.test(uri)
  return isLocal ? fileURLToPath(uri) : undefined
}

export const uriOf = (file: string): string => pathToFileURL(file).href

/** The protocol counts UTF-16 units as we do, but from 0. */
export const rangeOf = ({ line, column, endLine, endColumn }: Span): Range => ({
  start: { line: line - 1, character: column - 1 },
  end: { line: endLine - 1, character: endColumn - 1 }
})

export function rangeIn(lines: Lines, extent: Extent): Range {
  const end = lines.positionAt(extent.end)
  return rangeOf({ ...lines.positionAt(extent.start), endLine: end.line, endColumn: end.column })
}

const isBefore = (a: Position, b: Position): boolean => (a.line - b.line || a.character - b.character) < 0

/** A cursor at either end of a range touches it. */
export const touches = (a: Range, b: Range): boolean => !isBefore(a.end, b.start) && !isBefore(b.end, a.start)
