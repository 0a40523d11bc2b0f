import { parse, type SgNode } from "@ast-grep/napi"

export type Language = "TypeScript" | "Tsx"

/** A stretch of text by UTF-16 offsets, end exclusive. */
export interface Extent {
  readonly start: number
  readonly end: number
}

export interface Parsed {
  /** Offsets in this tree are offsets in the original text, but a mended node's own `text()` may hold blanks. */
  readonly root: SgNode
  readonly language: Language
  /** Code that tree-sitter could not make sense of, even after mending. Empty for a clean parse. */
  readonly unread: ReadonlyArray<Extent>
}

export const languageOf = (file: string): Language => (/\.[jt]sx$/.test(file) ? "Tsx" : "TypeScript")

export function extentOf(node: SgNode): Extent {
  const { start, end } = node.range()
  return { start: start.index, end: end.index }
}

export function parseSource(file: string, text: string): Parsed {
  const language = languageOf(file)
  const root = parse(language, text).root()
  return { root, language, unread: root.findAll({ rule: { kind: "ERROR" } }).map(extentOf) }
}
