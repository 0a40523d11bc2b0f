import { kind, parse, type SgNode } from "@ast-grep/napi"
import { constructPatches } from "./mend-constructs.ts"
import { patched } from "./mend-patches.ts"
import { mayBeMisread } from "./mend-signs.ts"
import { exactTree } from "./mend-tree.adapter.ts"
import { inRunningCode, typePatches } from "./mend-types.ts"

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
  /** What tree-sitter could not make sense of, even after mending, and could hide running code. Empty for a clean parse. */
  readonly unread: ReadonlyArray<Extent>
}

/** JavaScript has no `<T>x` casts, so the Tsx grammar is safe for any that looks as if it holds JSX. */
export const languageOf = (file: string, text = ""): Language =>
  /\.[jt]sx$/.test(file) || (/\.[cm]?js$/.test(file) && /<\/|\/>/.test(text)) ? "Tsx" : "TypeScript"

export function extentOf(node: SgNode): Extent {
  const { start, end } = node.range()
  return { start: start.index, end: end.index }
}

/** Searching by a kind's number spares napi the compiling of a rule. The number is the same in every grammar. */
const ERROR = kind("TypeScript", "ERROR")

interface Attempt {
  readonly text: string
  readonly root: SgNode
  /** The outermost errors, in order. */
  readonly errors: ReadonlyArray<Extent>
}

/** Gives a tree's ERROR nodes in source order. */
export type FindErrors = (root: SgNode, language: Language) => ReadonlyArray<SgNode>

function attempt(language: Language, text: string, findErrors: FindErrors): Attempt {
  const root = parse(language, text).root()
  const errors: Array<Extent> = []
  for (const error of findErrors(root, language).map(extentOf)) {
    if (error.start >= (errors.at(-1)?.end ?? 0)) errors.push(error)
  }
  return { text, root, errors }
}

/**
 * tree-sitter misreads some valid TypeScript, and its recovery can swallow a whole file. Babel then says what the file
 * really holds, the offending syntax is swapped for text of the same length, and tree-sitter tries again, twice at most.
 *
 * Only a walk tells whether a tree has an error. A caller that walks it anyway can do both at once in `findErrors`, whose
 * last call is for the tree that is returned.
 */
export function parseSource(file: string, source: string, findErrors: FindErrors = (root) => root.findAll(ERROR)): Parsed {
  const language = languageOf(file, source)
  // tree-sitter ends neither a statement nor a line at a lone CR, and takes NUL for the end of the text.
  const text = source.replace(/\r(?!\n)/g, "\n").replaceAll("\0", " ")
  const first = attempt(language, text, findErrors)
  const isSuspect = first.errors.length > 0 || mayBeMisread(first.root, language, text)
  const tree = isSuspect ? exactTree(text, language === "Tsx") : undefined
  if (tree === undefined) return { root: first.root, language, unread: first.errors }

  const retry = (last: Attempt, mended: string): Attempt =>
    mended === last.text ? last : attempt(language, mended, findErrors)
  const second = retry(first, patched(text, constructPatches(tree, text)))
  if (second.errors.length === 0) return { root: second.root, language, unread: [] }
  const third = retry(second, patched(second.text, typePatches(tree, second.errors)))
  return { root: third.root, language, unread: inRunningCode(tree, third.errors) }
}

/** The errors left after mending, and the tokens that tree-sitter had to assume. An edit that raises it broke the syntax. */
export function syntaxErrorCount({ root }: Parsed): number {
  // napi does not mark an assumed token, but below the root nothing else is empty.
  const assumed = root.findAll({ rule: { regex: "^$", not: { any: [{ kind: "program" }, { kind: "ERROR" }] } } })
  return root.findAll(ERROR).length + assumed.length
}
