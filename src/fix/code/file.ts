import type { NapiConfig, SgNode } from "@ast-grep/napi"
import { firstPast } from "../../core/bisect.ts"
import { groupBy } from "../../core/group-by.ts"
import type { Scopes } from "../../semantic/scopes.ts"
import type { Ast } from "../../syntax/ast.ts"
import { scriptLanguageOf } from "../../syntax/components.ts"
import { extentOf, type Parsed, parseSource } from "../../syntax/parse.ts"
import { extent, type Place } from "../edits.ts"

/** A parsed file. The scanner's `Source` is one. */
export interface Code {
  readonly file: string
  readonly text: string
  readonly parsed: Parsed
  readonly model?: (Ast & Scopes) | undefined
}

export const parseCode = (file: string, text: string): Code => ({ file, text, parsed: parseSource(file, text) })

/** Works a fact out once for each file, when it is first asked for. */
export function perFile<A, C extends Code = Code>(compute: (code: C) => A): (code: C) => A {
  const known = new WeakMap<Parsed, A>()
  return (code) => {
    if (!known.has(code.parsed)) known.set(code.parsed, compute(code))
    return known.get(code.parsed) as A
  }
}

/** The same for a fact about one name, or another key, in a file. */
export function perKey<A, C extends Code = Code>(compute: (code: C, key: string) => A): (code: C, key: string) => A {
  const tableOf = perFile(() => new Map<string, A>())
  return (code, key) => {
    const table = tableOf(code)
    if (!table.has(key)) table.set(key, compute(code, key))
    return table.get(key) as A
  }
}

/** The same for a fact about a node, which each of its thousands of children may ask for. */
export function perNode<A, C extends Code = Code>(compute: (code: C, node: SgNode) => A): (code: C, node: SgNode) => A {
  const tableOf = perFile(() => new Map<number, A>())
  return (code, node) => {
    const [table, id] = [tableOf(code), node.id()]
    if (!table.has(id)) table.set(id, compute(code, node))
    return table.get(id) as A
  }
}

/** Searching for one key is cheaper than indexing them all, but only for the first few. */
const MAX_SEARCHES = 8
/** napi refuses a regex that is too large. */
const LONGEST_SOUGHT_KEY = 200

/** Looks up the nodes that match `rule` by a key. `regexOf` must match the text of every node that has a given key. */
export function nodesByKey(
  rule: NapiConfig["rule"],
  keyOf: (node: SgNode) => string,
  regexOf: (key: string) => string
): (code: Code, key: string) => ReadonlyArray<SgNode> {
  const searchesIn = perFile(() => ({ count: 0 }))
  const indexOf = perFile(({ parsed }) => groupBy(parsed.root.findAll({ rule }), keyOf))
  return perKey((code, key) =>
    key.length <= LONGEST_SOUGHT_KEY && searchesIn(code).count++ < MAX_SEARCHES
      ? code.parsed.root.findAll({ rule: { ...rule, regex: regexOf(key) } }).filter((node) => keyOf(node) === key)
      : (indexOf(code).get(key) ?? [])
  )
}

/** The original text of a node. Its own `text()` may hold blanks where the tree was patched. */
export function textOf({ text }: Code, place: Place): string {
  const { start, end } = extent(place)
  return text.slice(start, end)
}

/** A component needs its text to tell. */
export const isTypeScript = (file: string, text = ""): boolean =>
  /\.[cm]?tsx?$/.test(file) || (scriptLanguageOf(file, text)?.startsWith("ts") ?? false)

export const statementsOf = perFile(({ parsed }): ReadonlyArray<SgNode> => parsed.root.namedChildren())

/** Finds all nodes of some kinds in one walk of the file, and then those inside any place by bisection. */
export function nodesWithin(...kinds: ReadonlyArray<string>): (code: Code, place: Place) => Array<SgNode> {
  const indexOf = perFile(({ parsed }) => parsed.root.findAll({ rule: { any: kinds.map((kind) => ({ kind })) } }))
  return (code, place) => {
    const [index, { start, end }] = [indexOf(code), extent(place)]
    const firstFrom = (offset: number): number => firstPast(index, (node) => extentOf(node).start >= offset)
    return index.slice(firstFrom(start), firstFrom(end)).filter((node) => extentOf(node).end <= end)
  }
}

const commentNodes = nodesWithin("comment")

export const commentsIn = (code: Code, place: Place): Array<SgNode> =>
  /\/[/*]/.test(textOf(code, place)) ? commentNodes(code, place) : []
