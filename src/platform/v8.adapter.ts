// V8's defaults suit a long-lived program whose memory it can see. A scan of many files is neither.
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"

/**
 * Node 20 optimises so many lukewarm functions, on each thread, that its compiler takes a fifth of a scan's time.
 * Later versions have a cheaper middle tier, and lack the first flag.
 */
export function optimiseLater(): void {
  if (!process.versions.v8.startsWith("11.3.")) return
  setFlagsFromString("--interrupt-budget=600000")
  setFlagsFromString("--no-turbo-inlining")
}

const ROOMY_BYTES = 300 * 2 ** 20
const CHARACTERS_BETWEEN_COLLECTIONS = 1_000_000
const GROWTH_BETWEEN_COLLECTIONS = 48 * 2 ** 20

let collect: (() => void) | undefined
let last = { characters: 0, heap: 0 }

const oldHeap = (): number =>
  getHeapSpaceStatistics().find(({ space_name }) => space_name === "old_space")?.space_used_size ?? 0

/**
 * tree-sitter's trees lie outside V8's heap, so it feels no need to free them, and on a large machine it lets the heap itself
 * grow fourfold. Each thread reports here all that it has parsed.
 */
export function keepMemoryLow(characters: number): void {
  const isDue =
    characters - last.characters > CHARACTERS_BETWEEN_COLLECTIONS || oldHeap() - last.heap > GROWTH_BETWEEN_COLLECTIONS
  if (!isDue || process.memoryUsage.rss() < ROOMY_BYTES) return
  collectGarbage()
  last = { characters, heap: oldHeap() }
}

export function collectGarbage(): void {
  if (!collect) setFlagsFromString("--expose-gc")
  collect ??= runInNewContext("globalThis.gc") as (() => void) | undefined
  collect?.()
}
