import * as path from "node:path"
import { groupBy } from "./group-by.ts"

type Texts = ReadonlyMap<string, string>

/** A line that more files than this share says nothing about any of them. */
const MOST_HOLDERS = 20

const tellingLines = (text: string): Set<string> =>
  new Set(
    text
      .split(/[\r\n]+/)
      .map((line) => line.replace(/[\s;,"']+/g, ""))
      .filter((line) => /[\p{L}\p{N}]/u.test(line) && !line.startsWith("import"))
  )

/** `src/cart.adapter.ts` and `src/cart.ts` are both `cart`. */
const stemOf = (file: string): string => path.basename(file).replace(/(?<=.)\..*/s, "")

/**
 * For each added file that is a removed one under a new name, the old name. Git's own detection misses a file that is not
 * staged yet, and a short one that was edited as it moved. Here most lines must survive, or else the name's stem.
 */
export function findRenames(removed: Texts, added: Texts): Map<string, string> {
  const before = new Map([...removed].map(([file, text]) => [file, tellingLines(text)]))
  const holders = groupBy(
    [...before].flatMap(([file, lines]) => [...lines].map((line) => ({ file, line }))),
    ({ line }) => line
  )
  const namesakes = groupBy([...removed.keys()], stemOf)

  const candidates = [...added].flatMap(([to, text]) => {
    const lines = tellingLines(text)
    const sameStem = namesakes.get(stemOf(to)) ?? []
    const shared = new Map(sameStem.length > MOST_HOLDERS ? [] : sameStem.map((from) => [from, 0]))
    for (const line of lines) {
      const found = holders.get(line) ?? []
      if (found.length <= MOST_HOLDERS) for (const { file } of found) shared.set(file, (shared.get(file) ?? 0) + 1)
    }
    return [...shared].flatMap(([from, count]) => {
      const size = before.get(from)?.size ?? 0
      const isNamesake = stemOf(from) === stemOf(to)
      const isAlike =
        count * 2 >= Math.max(size, 1) || (isNamesake && (count > 0 || path.dirname(from) === path.dirname(to)))
      return isAlike ? { from, to, score: (2 * count) / (size + lines.size || 1) + (isNamesake ? 0.1 : 0) } : []
    })
  })

  const formerNames = new Map<string, string>()
  const taken = new Set<string>()
  for (const { from, to } of candidates.sort((a, b) => b.score - a.score)) {
    if (formerNames.has(to) || taken.has(from)) continue
    formerNames.set(to, from)
    taken.add(from)
  }
  return formerNames
}
