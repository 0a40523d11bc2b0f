import { distance } from "fastest-levenshtein"

/** The candidate that `word` most likely meant, if any is near enough to be worth naming. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word === "") return undefined
  const typed = word.toLowerCase()
  let best: { readonly candidate: string; readonly cost: number } | undefined
  for (const candidate of candidates) {
    const known = candidate.toLowerCase()
    const edits = distance(typed, known)
    const isPart = Math.min(typed.length, known.length) >= 3 && (known.includes(typed) || typed.includes(known))
    if (!isPart && edits > Math.max(2, typed.length / 2.5)) continue
    const cost = isPart ? Math.min(edits, 2 + edits / 100) : edits
    if (best === undefined || cost < best.cost) best = { candidate, cost }
  }
  return best?.candidate
}

/** Ends a sentence about a misspelling: with the nearest spelling, else the few valid ones, else `otherwise`. */
export function suggest(word: string, candidates: ReadonlyArray<string>, otherwise?: string): string {
  const near = nearest(word, candidates)
  if (near !== undefined) return `; did you mean "${near}"?`
  if (otherwise !== undefined) return `; ${otherwise}.`
  return candidates.length === 0 ? "." : `; use one of ${candidates.join(", ")}.`
}
