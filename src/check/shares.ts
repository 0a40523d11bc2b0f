/**
 * Deals a list out in long runs. Neighbouring files import the same modules, so a thread that keeps to one run of them
 * reads fewer of those than one that takes every other file.
 */
export function shareOut<A>(items: ReadonlyArray<A>): { left: () => number; next: (taker: unknown) => A | undefined } {
  const runs = new Map<unknown, { from: number; to: number }>()
  let left = items.length

  function runFor(taker: unknown): { from: number; to: number } {
    const own = runs.get(taker)
    if (own && own.from < own.to) return own
    const [longest] = [...runs.values()].sort((a, b) => b.to - b.from - (a.to - a.from))
    const taken = longest ? { from: (longest.from + longest.to) >> 1, to: longest.to } : { from: 0, to: items.length }
    if (longest) longest.to = taken.from
    runs.set(taker, taken)
    return taken
  }

  return {
    left: () => left,
    next: (taker) => {
      if (left === 0) return undefined
      left--
      return items[runFor(taker).from++]
    }
  }
}
