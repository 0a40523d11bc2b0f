const WORD = /[\w$]+/g

/** A few words are quicker to search for than all are to index. */
const SEARCHES_BEFORE_INDEXING = 32

/** Gives, in order, the offsets near which a piece of code could stand in a text. Undefined for code with no word. */
export function mentionsIn(text: string): (code: string) => ReadonlyArray<number> | undefined {
  let offsets = new Map<string, Array<number>>()
  let isIndexed = false

  function offsetsOf(word: string): ReadonlyArray<number> {
    if (!isIndexed && !offsets.has(word) && offsets.size >= SEARCHES_BEFORE_INDEXING) {
      ;[offsets, isIndexed] = [new Map(), true]
      for (const { 0: one, index } of text.matchAll(WORD)) if (!offsets.get(one)?.push(index)) offsets.set(one, [index])
    }
    const found = offsets.get(word) ?? []
    if (isIndexed || offsets.has(word)) return found
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) found.push(at)
    offsets.set(word, found)
    return found
  }

  return (code) => (code.match(WORD) ?? []).map(offsetsOf).sort((a, b) => a.length - b.length)[0]
}
