// V8's defaults suit a long-lived program whose memory it can see. A scan of many files is neither.
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"

/**
 * Each with the newest V8 that it was tried on, since V8 complains on stderr of a flag that it does not know. They change while
 * other threads compile and collect, so each must be one that is read once, before a compile. A change to `--turbo-loop-variable`
 * or `--allocation-site-pretenuring` can end the process.
 */
const FLAGS: ReadonlyArray<readonly [newest: number, flags: string]> = [
  // Time is spread over so many functions that compiling them thoroughly costs more than it saves.
  [13, "--no-turbo-inlining"],
  // Later versions have a cheaper middle tier.
  [11, "--interrupt-budget=200000 --max-bytecode-size-for-early-opt=0"]
]

/** Holds for the whole process, and makes V8 refuse the compiled code of Node's own modules, so a short run goes without. */
export function tuneForLongRun(): void {
  const major = process.versions.bun || process.versions.deno ? Infinity : Number.parseInt(process.versions.v8)
  for (const [newest, flags] of FLAGS) if (major <= newest) setFlagsFromString(flags)
}

const MEGABYTE = 2 ** 20

/** How much a thread may parse, and its heap grow, between collections. It is less once the whole process is large. */
const ALLOWANCES = [
  { above: 360 * MEGABYTE, characters: 300_000, growth: 12 * MEGABYTE },
  { above: 240 * MEGABYTE, characters: 1_000_000, growth: 48 * MEGABYTE }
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
