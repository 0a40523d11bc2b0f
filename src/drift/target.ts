import * as path from "node:path"

/** What a doc is anchored to: a file, or a symbol or heading in it. */
export interface Target {
  /** Relative to the lock's folder, with `/`. */
  readonly path: string
  readonly symbol: string | undefined
}

/** No file system takes a longer path. */
export const MAX_PATH = 4096

export const isMarkdown = (file: string): boolean => /\.(md|mdx|markdown)$/i.test(file)

export const kindOf = ({ path: file, symbol }: Target): "file" | "symbol" | "heading" =>
  symbol === undefined ? "file" : isMarkdown(file) ? "heading" : "symbol"

/** drift's slug. It leaves nothing of a heading in another script, which then keeps its own letters. */
export function slugOf(heading: string): string {
  const words = heading.match(/[A-Za-z0-9]+/g) ?? heading.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [heading]
  return words.join("-").toLowerCase()
}

/** Reads `path[#Symbol]`, so that two spellings of one target come out equal. */
export function parseTarget(text: string): Target {
  const hash = text.indexOf("#")
  const file = path.posix.normalize(hash === -1 ? text : text.slice(0, hash))
  const symbol = hash === -1 ? "" : text.slice(hash + 1)
  return { path: file, symbol: symbol === "" ? undefined : isMarkdown(file) ? slugOf(symbol) : symbol }
}

export const formatTarget = ({ path: file, symbol }: Target): string =>
  symbol === undefined ? file : `${file}#${symbol}`

export const sameTarget = (a: Target, b: Target): boolean => a.path === b.path && a.symbol === b.symbol

/** Whether `name` stands in `text` as a whole word. */
export function mentions(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at !== -1 && name !== ""; at = text.indexOf(name, at + 1)) {
    if (!/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + name.length))) return true
  }
  return false
}
