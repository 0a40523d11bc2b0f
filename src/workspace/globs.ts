import * as path from "node:path"
import picomatch from "picomatch/posix"
import { relativePath } from "../core/paths.ts"

export type PathTest = (relativePath: string) => boolean

/**
 * Globs read as in .gitignore, plus braces: one without a slash matches at any depth, a folder stands for all that
 * it holds, and a later `!glob` takes files out again.
 */
export function globTest(globs: ReadonlyArray<string>): PathTest {
  const tests = globs.map((glob) => {
    const negated = glob.startsWith("!")
    return { negated, matches: compile(negated ? glob.slice(1) : glob) }
  })
  return (file) => tests.findLast((test) => test.matches(file))?.negated === false
}

/** A glob that climbs out of the folder `from`, as it reads from the folder `to`. Any other stays as it is. */
export const rebaseGlob = (glob: string, from: string, to: string): string =>
  glob.replace(/(?<=^!?)(?:\.\.\/)+/, (climb) => {
    const start = path.resolve(from, climb)
    return start === to ? "./" : `./${relativePath(to, start)}/`
  })

/** The globs that cover, from the folder `below`, what this one covers there when it is read from the top. */
export function globsBelow(glob: string, below: string): Array<string> {
  const [, not = "", body = "", slash = ""] = /^(!?)(.*?)(\/?)$/s.exec(glob) ?? []
  const descend = ([first, ...rest]: ReadonlyArray<string>, name: string): Array<ReadonlyArray<string>> => {
    if (first === undefined) return [[]]
    if (first === "**") return [[first, ...rest], ...descend(rest, name)]
    return shellGlobTest(first)(name) ? [rest] : []
  }
  // One without a slash matches at any depth: in the same way from anywhere, unless it names a folder on the way.
  if (!body.includes("/")) return below.split("/").some((name) => shellGlobTest(body)(name)) ? [`${not}**`] : [glob]
  const starts = withoutSlashInBraces(body.replace(/^\.?\//, "")).map((one): ReadonlyArray<string> => one.split("/"))
  const remaining = below.split("/").reduce((all, name) => all.flatMap((one) => descend(one, name)), starts)
  return [...new Set(remaining.map((one) => (one.length === 0 ? `${not}**` : `${not}./${one.join("/")}${slash}`)))]
}

/** Spells out braces, the innermost first, until a glob can be split at its slashes. */
function withoutSlashInBraces(glob: string): Array<string> {
  if (!/\{[^}]*\/|\/[^{]*\}/.test(glob)) return [glob]
  const [, before, choices, after] = /^(.*?)\{([^{}]*)\}(.*)$/s.exec(glob) ?? []
  return choices?.split(",").flatMap((choice) => withoutSlashInBraces(before + choice + after)) ?? [glob]
}

/** `[id]`, `[[lang]]` or `[id=integer]` as a whole folder, and `[...slug]` anywhere. `[a-z]` and `[aA]` are still classes. */
const ROUTE_PARAMETER =
  /(?<=^|\/)(?!\[(?:.-.)+\]|\[(?:[a-z][A-Z]|[A-Z][a-z])\])\[{1,2}[A-Za-z_][\w=-]+\]{1,2}(?=\/|$)|\[{1,2}\.{3}[\w=-]+\]{1,2}|\[\[[\w=-]+\]\]/g

/** `(admin)` and `(..)`. Alternatives, as in `(a|b)` and `@(a)`, keep their meaning. */
const ROUTE_GROUP = /(?<![\\@?*+!])\([^()|]*\)/g

const literally = (text: string): string => text.replace(/[[\]]/g, "\\$&")

/** File-based routers name folders with the characters that globs use for classes and groups. */
const withLiteralRoutes = (glob: string): string =>
  glob.replace(ROUTE_PARAMETER, literally).replace(ROUTE_GROUP, (group) => `\\(${group.slice(1, -1)}\\)`)

/** A glob as a shell reads it: from its start, with no folder standing for what it holds. */
export const shellGlobTest = (glob: string): PathTest =>
  glob === "" ? () => false : picomatch(withLiteralRoutes(glob), { dot: true, nonegate: true })

const compiled = new Map<string, PathTest>()

/** Names, single stars, `[eE]` and lists of two or more names in braces: the default roles, and most of any config. */
const SIMPLE = /^(?:[\w/@.-]|\*(?!\*)|\[[A-Za-z]{2}\](?=\w)|\{(?:(?:[\w.-]|\*(?!\*))+,)+(?:[\w.-]|\*(?!\*))+\})+$/

/** picomatch takes a millisecond to compile a glob, and every run has a dozen. A simple one needs only these swaps. */
function simpleTest(glob: string): PathTest | undefined {
  const [, lead, body = ""] = /^(\*\*\/|\.?\/)?(.*?)(?:\/\*\*|\/)?$/s.exec(glob) ?? []
  if (!SIMPLE.test(body) || /\*\}?$/.test(body) || body.split("/").some((name) => /^\.*$|\.\./.test(name)))
    return undefined
  const isAnchored = lead !== "**/" && glob.slice(0, -1).includes("/")
  const swaps: Readonly<Record<string, string>> = { "*": "[^/]*", "{": "(?:", "}": ")", ",": "|", ".": "\\." }
  const source = body.replace(/[*{},.]/g, (sign) => swaps[sign] as string)
  const pattern = new RegExp(`${isAnchored ? "^" : "(?:^|/)"}${source}(?:/|$)`)
  return (file) => pattern.test(file)
}

function compile(glob: string): PathTest {
  const simple = simpleTest(glob)
  return (file) => {
    // No wildcard matches the `..` of a path outside the root.
    if (simple && !file.startsWith("..") && file !== "") return simple(file)
    const matches = compiled.get(glob) ?? picomatch(expandGlob(glob).map(withLiteralRoutes), { dot: true })
    compiled.set(glob, matches)
    return matches(file)
  }
}

/** The plain globs that one of ours stands for. */
export function expandGlob(glob: string): Array<string> {
  const folderOnly = glob.endsWith("/")
  const body = folderOnly ? glob.slice(0, -1) : glob
  const pattern = body.includes("/") ? body.replace(/^\.?\//, "") : `**/${body}`
  return folderOnly ? [`${pattern}/**`] : [pattern, `${pattern}/**`]
}
