import * as Either from "effect/Either"
import { createScanner } from "jsonc-parser"
import { createHash } from "node:crypto"
import { decode } from "../platform/encoding.ts"
import { canonical, type Part } from "./code/canonical.ts"
import { symbolsOf } from "./code/symbols.ts"
import { isCode, parseCode, type Tree } from "./code/tree.ts"
import { sectionsOf } from "./markdown/document.ts"
import { isMarkdown, mentions } from "./target.ts"

/** The anchored part of a file. */
export interface Excerpt {
  readonly text: string
  readonly fingerprint: string
}

interface Outline {
  /** With `formerly`, the fingerprint is the one that the symbol would have under that name. */
  readonly find: (symbol: string | undefined, formerly?: string) => Excerpt | undefined
  /** The symbols or headings that can be anchored. */
  readonly names: () => ReadonlyArray<string>
  /** Why code had to be read as plain text. */
  readonly syntaxError?: string
}

/** One version of a file that docs are anchored to. */
export interface Snapshot extends Outline {
  readonly file: string
  readonly bytes: Buffer
  /** Undefined for a binary file. */
  readonly text: string | undefined
}

export function snapshotOf(file: string, bytes: Buffer): Snapshot {
  const decoded = decode(bytes)
  const text = "problem" in decoded ? undefined : decoded.text
  return {
    file,
    bytes,
    text,
    ...(text === undefined ? binaryOutline(bytes) : outlineOf(file, text.replace(/\r\n?/g, "\n")))
  }
}

const hash = (form: "tree" | "json" | "text" | "bytes", content: string | Buffer): string =>
  createHash("sha256").update(`${form}\n`).update(content).digest("hex").slice(0, 16)

const textExcerpt = (text: string): Excerpt => ({ text, fingerprint: hash("text", text.trimEnd()) })

function outlineOf(file: string, text: string): Outline {
  if (isMarkdown(file)) return markdownOutline(text)
  if (/\.jsonc?$/.test(file)) return wholeOutline({ text, fingerprint: hash("json", jsonTokens(text).join("\n")) })
  if (!isCode(file)) return wholeOutline(textExcerpt(text))
  return Either.match(parseCode(file, text), {
    onRight: codeOutline,
    onLeft: (syntaxError) => ({ ...wholeOutline(textExcerpt(text)), syntaxError })
  })
}

const binaryOutline = (bytes: Buffer): Outline => ({
  find: (symbol) => (symbol === undefined ? { text: "", fingerprint: hash("bytes", bytes) } : undefined),
  names: () => []
})

/** Without a parser nobody can say where a symbol ends, so it stands for the whole file: no change is missed. */
const wholeOutline = (whole: Excerpt): Outline => ({
  find: (symbol) =>
    symbol === undefined || symbol.split(".").every((name) => mentions(whole.text, name)) ? whole : undefined,
  names: () => []
})

function markdownOutline(text: string): Outline {
  let parsed: ReadonlyMap<string, string> | undefined
  const sections = (): ReadonlyMap<string, string> => (parsed ??= sectionsOf(text))
  return {
    find: (slug) => {
      const section = slug === undefined ? text : sections().get(slug)
      return section === undefined ? undefined : textExcerpt(section)
    },
    names: () => [...sections().keys()]
  }
}

function codeOutline(tree: Tree): Outline {
  const symbols = symbolsOf(tree)
  const hashOf = (parts: ReadonlyArray<Part>, renamed?: ReadonlyMap<string, string>): string =>
    hash("tree", parts.flatMap((part) => canonical(tree, part, renamed)).join("\n"))
  let whole: Excerpt | undefined
  return {
    find: (symbol, formerly) => {
      if (symbol === undefined)
        return (whole ??= { text: tree.text, fingerprint: hashOf([{ node: tree.program, from: 0 }]) })
      const parts = symbols.find(symbol)
      if (parts.length === 0) return undefined
      const oldNames = formerly?.split(".") ?? []
      const renamed = new Map(symbol.split(".").map((name, index) => [name, oldNames[index] ?? name]))
      // Starting at its indentation keeps a member's first line level with the rest.
      const texts = parts.map(
        ({ node: { start, end } }) => indentationAt(tree.text, start) + tree.text.slice(start, end)
      )
      return { text: texts.join("\n"), fingerprint: hashOf(parts, renamed) }
    },
    names: symbols.names
  }
}

function indentationAt(text: string, offset: number): string {
  const before = text.slice(text.lastIndexOf("\n", offset) + 1, offset)
  return before.trim() === "" ? before : ""
}

/** Everything but spaces, comments and trailing commas. */
function jsonTokens(text: string): Array<string> {
  const scanner = createScanner(text, true)
  const tokens: Array<string> = []
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition())
    if ((token === "]" || token === "}") && tokens.at(-1) === ",") tokens.pop()
    tokens.push(token)
  }
  return tokens
}
