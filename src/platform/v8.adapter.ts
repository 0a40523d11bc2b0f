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

const MEGABYTE = 2 ** 20

/** How much a thread may parse, and its heap grow, between collections. It is less once the whole process is large. */
const ALLOWANCES = [
  { above: 420 * MEGABYTE, characters: 300_000, growth: 12 * MEGABYTE },
  { above: 300 * MEGABYTE, characters: 1_000_000, growth: 48 * MEGABYTE }
]

let collect: (() => void) | undefined
let last = { characters: 0, heap: 0 }

const oldHeap = (): number =>
  getHeapSpaceStatistics().find(({ space_name }) => space_name === "old_space")?.space_used_size ?? 0

/**
 * tree-sitter's trees lie outside V8's heap, so it feels no need to free them, and on a large machine it lets the heap itself
 * grow fourfold. Each thread reports here all that it has parsed.
 */
export function keepMemoryLow(characters: number): void {
  const [parsed, grown] = [characters - last.characters, oldHeap() - last.heap]
  const spent = ALLOWANCES.findLast((allowed) => parsed > allowed.characters || grown > allowed.growth)
  if (!spent || process.memoryUsage.rss() < spent.above) return
  collectGarbage()
  last = { characters, heap: oldHeap() }
}

export function collectGarbage(): void {
  if (!collect) setFlagsFromString("--expose-gc")
  collect ??= runInNewContext("globalThis.gc") as (() => void) | undefined
  collect?.()
}
