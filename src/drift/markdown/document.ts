import type { Nodes } from "mdast"
import { slugOf } from "../target.ts"
import { nodesOf } from "./pieces.ts"

export interface Document {
  readonly text: string
  /** The YAML between the fences, which starts on line 2. */
  readonly frontmatter: string | undefined
  /** The nodes outside the frontmatter, in reading order: at least those around what was sought. */
  readonly nodes: ReadonlyArray<Nodes>
}

export interface Link {
  readonly url: string
  readonly line: number
}

export function parseDocument(text: string, sought: RegExp): Document {
  const [fenced = "", frontmatter] = /^---[ \t]*\r?\n((?:[^]*?\n)??)(?:---|\.\.\.)[ \t]*(?:\r?\n|$)/.exec(text) ?? []
  // Blanking the frontmatter keeps every offset and line.
  const nodes = nodesOf(fenced.replace(/[^\r\n]/g, " ") + text.slice(fenced.length), sought)
  return { text, frontmatter, nodes }
}

export const lineOf = (node: Nodes): number => node.position?.start.line ?? 1

export const sourceOf = ({ text }: Document, first: Nodes | undefined, last = first): string =>
  text.slice(first?.position?.start.offset ?? 0, last?.position?.end.offset ?? 0)

export const isRelative = (url: string): boolean => !/^($|[#/?]|[^/?#]+:)/.test(url)

/** The inline links that name a path relative to the doc. */
export function relativeLinks(text: string): Array<Link> {
  return parseDocument(text, /\]\((?!#|\/|https?:)/).nodes.flatMap((node) =>
    node.type === "link" && isRelative(node.url) ? [{ url: node.url, line: lineOf(node) }] : []
  )
}

/** Each heading's section by its slug, up to the next heading of the same or a higher rank. The first of a slug wins. */
export function sectionsOf(text: string): Map<string, string> {
  const document = parseDocument(text, /[#=-]/)
  const headings = document.nodes.filter((node) => node.type === "heading")
  const startOf = (index: number): number => headings[index]?.position?.start.offset ?? text.length
  const sections = new Map<string, string>()
  for (const [index, { depth, children }] of headings.entries()) {
    let next = index + 1
    while ((headings[next]?.depth ?? 0) > depth) next++
    const slug = slugOf(sourceOf(document, children[0], children.at(-1)))
    if (!sections.has(slug)) sections.set(slug, text.slice(startOf(index), startOf(next)))
  }
  return sections
}
