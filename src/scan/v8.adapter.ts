// V8's defaults suit a long-lived program whose memory it can see. A scan of many files is neither.
import { setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"

/**
 * Node 20 optimises so many lukewarm functions, on each thread, that its compiler takes a tenth of a scan's time.
 * Later versions have a cheaper middle tier, and lack this flag.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=600000")
}

const ROOMY_BYTES = 300 * 2 ** 20
const CHARACTERS_BETWEEN_COLLECTIONS = 1_500_000

let collect: (() => void) | undefined
let uncollected = 0

/** Syntax trees lie outside V8's heap, so it feels no need to free them. Each thread reports here what it has scanned. */
export function freeTreesAfter(characters: number): void {
  uncollected += characters
  if (uncollected < CHARACTERS_BETWEEN_COLLECTIONS || process.memoryUsage.rss() < ROOMY_BYTES) return
  uncollected = 0
  if (!collect) setFlagsFromString("--expose-gc")
  collect ??= runInNewContext("globalThis.gc") as (() => void) | undefined
  collect?.()
}
