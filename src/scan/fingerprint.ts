// Baselines store what this file computes. A change to any result needs a new version of their format.
import type { SgNode } from "@ast-grep/napi"
import { createHash } from "node:crypto"
import type { Extent } from "../core/edit.ts"
import type { Identity } from "../core/finding.ts"
import { extentOf } from "../syntax/parse.ts"

/** Only a finding's head identifies it: an edit deep in a long block does not make it new, and nesting costs nothing. */
const MAX_TOKENS = 64
/** Code with fewer words, such as `any`, says too little, and borrows the head of the code around it. */
const FEWEST_WORDS = 3
const BORROWED_TOKENS = 16
const NEIGHBOUR_WORDS = 4
const NEIGHBOUR_REACH = 400

const WORD = /[\w$\u00aa-\u2027\u2030-\ufefe\uff00-\uffff]+/g
const TOKEN = new RegExp(String.raw`["'](\w+)["'](?=\s*:)|${WORD.source}|\\[^\w\s]|\|\||\/[/*]|\S|[\r\n]`, "g")
/** What formatters add and remove. A lone `|` may lead a union. */
const LAYOUT = new Set(["(", ")", ";", ",", "|", "\r", "\n"])

/** The first tokens of some code, less its comments and all that a formatter may change. */
function tokensOf(code: string, limit: number): Array<string> {
  const tokens: Array<string> = []
  let quote: string | undefined
  TOKEN.lastIndex = 0
  for (let found = TOKEN.exec(code); found && tokens.length < limit; found = TOKEN.exec(code)) {
    const [token, quotedKey] = found
    if (quote === undefined && (token === "//" || token === "/*")) {
      const ending = token === "//" ? /[\r\n]|$/g : /\*\/|$/g
      ending.lastIndex = TOKEN.lastIndex
      ending.test(code)
      TOKEN.lastIndex = ending.lastIndex
      continue
    }
    // Strings are split like code, so a quote that opens none, as in JSX text, does no harm.
    if (token === quote || (quote !== "`" && (token === "\n" || token === "\r"))) quote = undefined
    else if (token === '"' || token === "'" || token === "`") quote ??= token
    const plain = quotedKey ?? token.replace(/^\\(?=.)/, "")
    if (!LAYOUT.has(plain)) tokens.push(plain === "'" ? '"' : /^\d/.test(plain) ? plain.toLowerCase() : plain)
  }
  return tokens
}

const wordsOf = (text: string): Array<string> => text.match(WORD) ?? []

const isTelling = (tokens: ReadonlyArray<string>): boolean => wordsOf(tokens.join(" ")).length >= FEWEST_WORDS

/** Beyond these lie other statements, which come and go. */
const WHOLE = /(?:statement|declaration|definition|signature|block|body|program|comment)$/

function contentOf(text: string, { node, start, end }: Extent & { readonly node: SgNode }): Array<string> {
  const own = tokensOf(text.slice(start, end), MAX_TOKENS)
  if (own.length === 0) return wordsOf(text.slice(start, end))
  let borrowed: Array<string> = []
  for (
    let outer: SgNode | null = node;
    outer && !isTelling(own) && !isTelling(borrowed) && !WHOLE.test(String(outer.kind()));
  ) {
    outer = outer.parent()
    const around = outer && outer.kind() !== "program" ? extentOf(outer) : undefined
    if (around) borrowed = tokensOf(text.slice(around.start, around.end), BORROWED_TOKENS)
  }
  return [...own, ...borrowed]
}

const hash = (parts: ReadonlyArray<string>, length: number): string =>
  createHash("sha256").update(parts.join("\0")).digest("hex").slice(0, length)

/** A line that starts with a word is taken for a top-level statement. That is a guess, but it only ever settles ties. */
const TOP_LEVEL =
  /^(?=[A-Za-z_$])(?:(?:export|default|declare|abstract|async) +){0,4}(?:(?:function[ *]+|(?:class|const|let|var|interface|type|enum|namespace) +)([\w$]{1,80}))?/gm

const withoutComments = (code: string): string => code.replace(/(?<!:)\/\/.*|\/\*[^]*?(?:\*\/|$)/g, " ")

/** Gives the identity of each match in one file. It is quickest when they come in order of position. */
export function identifier(
  text: string
): (match: Extent & { readonly rule: string; readonly node: SgNode }) => Identity {
  const statements = [...text.matchAll(TOP_LEVEL)]
  let next = 0
  return (match) => {
    const { rule, start, end } = match
    while (next > 0 && (statements[next - 1]?.index ?? 0) > start) next--
    while ((statements[next]?.index ?? Infinity) <= start) next++
    const [from, to] = [statements[next - 1]?.index ?? 0, statements[next]?.index ?? text.length]
    const before = wordsOf(withoutComments(text.slice(Math.max(from, start - NEIGHBOUR_REACH), start))).slice(
      -NEIGHBOUR_WORDS
    )
    const after = wordsOf(withoutComments(text.slice(end, Math.min(to, end + NEIGHBOUR_REACH)))).slice(
      0,
      NEIGHBOUR_WORDS
    )
    const side = (words: ReadonlyArray<string>): string => (words.length === 0 ? "" : hash(words, 4))
    return {
      fingerprint: hash([rule, ...contentOf(text, match)], 16),
      surroundings: { within: statements[next - 1]?.[1] ?? "", near: `${side(before)}:${side(after)}` }
    }
  }
}
