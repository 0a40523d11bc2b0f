import { kind, parse, type SgNode } from "@ast-grep/napi"
import type { Extent } from "../core/edit.ts"
import { codeOf, scriptLanguageOf } from "./components.ts"
import { constructPatches } from "./recovery/constructs.ts"
import { patched } from "./recovery/patches.ts"
import { mayBeMisread } from "./recovery/signs.ts"
import { spreadingErrors } from "./recovery/statements.ts"
import { exactTree } from "./recovery/tree.adapter.ts"
import { inRunningCode, typePatches } from "./recovery/types.ts"

export type Language = "TypeScript" | "Tsx"

export interface Parsed {
  /** Offsets in this tree are offsets in the original text, but a patched node's own `text()` may hold blanks. */
  readonly root: SgNode
  readonly language: Language
  /** What tree-sitter could not make sense of, even after recovery, and could hide running code. Empty for a clean parse. */
  readonly unread: ReadonlyArray<Extent>
  /** What tree-sitter was shown, where the file is valid but had to be patched or is still misread. */
  readonly recovered?: string
}

/** JavaScript has no `<T>x` casts, so the Tsx grammar is safe for any that looks as if it holds JSX. */
export const languageOf = (file: string, text = ""): Language =>
  /\.[jt]sx$/.test(file) ||
  scriptLanguageOf(file, text)?.endsWith("x") ||
  (/\.[cm]?js$/.test(file) && /<\/|\/>/.test(text))
    ? "Tsx"
    : "TypeScript"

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

let characters = 0

/** How much text this thread has given to tree-sitter so far. */
export const parsedCharacters = (): number => characters

function attempt(language: Language, text: string, findErrors: FindErrors): Attempt {
  characters += text.length
  const root = parse(language, text).root()
  const errors: Array<Extent> = []
  for (const error of findErrors(root, language).map(extentOf)) {
    if (error.start >= (errors.at(-1)?.end ?? 0)) errors.push(error)
  }
  return { text, root, errors }
}

/**
 * tree-sitter misreads some valid TypeScript, and its recovery can swallow a whole file. Babel then says what the file
 * really holds, the offending syntax is swapped for text of the same length, and tree-sitter tries again.
 *
 * Only a walk tells whether a tree has an error. A caller that walks it anyway can do both at once in `findErrors`, whose
 * last call is for the tree that is returned.
 */
export function parseSource(
  file: string,
  source: string,
  findErrors: FindErrors = (root) => root.findAll(ERROR)
): Parsed {
  const language = languageOf(file, source)
  // tree-sitter ends neither a statement nor a line at a lone CR, and takes NUL for the end of the text.
  const text = codeOf(file, source)
    .replace(/\r(?!\n)/g, "\n")
    .replaceAll("\0", " ")
  const first = attempt(language, text, findErrors)
  const isSuspect = first.errors.length > 0 || mayBeMisread(first.root, language, text)
  const tree = isSuspect ? exactTree(text, language === "Tsx") : undefined
  if (tree === undefined) return { root: first.root, language, unread: first.errors }

  const retry = (last: Attempt, patched: string): Attempt =>
    patched === last.text ? last : attempt(language, patched, findErrors)
  const second = retry(first, patched(text, constructPatches(tree, text)))
  if (second.errors.length === 0) return { root: second.root, language, unread: [], recovered: second.text }
  const third = retry(second, patched(second.text, typePatches(tree, second.errors)))
  const failsAlone = ({ start, end }: Extent): boolean =>
    parse(language, third.text.slice(start, end)).root().find(ERROR) !== null
  const removed = spreadingErrors(tree, third.errors, failsAlone)
  const last = retry(
    third,
    patched(
      third.text,
      removed.map((statement) => ({ ...statement, text: ";" }))
    )
  )
  const unread = inRunningCode(tree, [...removed, ...last.errors]).sort((a, b) => a.start - b.start)
  return { root: last.root, language, unread, recovered: last.text }
}

/** The errors left after recovery, and the tokens that tree-sitter had to assume. An edit that raises it broke the syntax. */
export function syntaxErrorCount({ root }: Parsed): number {
  // napi does not mark an assumed token, but below the root nothing else is empty.
  const assumed = root.findAll({ rule: { regex: "^$", not: { any: [{ kind: "program" }, { kind: "ERROR" }] } } })
  return root.findAll(ERROR).length + assumed.length
}
