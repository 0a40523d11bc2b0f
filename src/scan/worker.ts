import { parentPort } from "node:worker_threads"
import { scanGuarded } from "./guarded.adapter.ts"
import type { Job } from "./job.ts"
import { freeTreesAfter } from "./v8.adapter.ts"

const waiting: Array<ReadonlyArray<Job>> = []

/** Node frees syntax trees only between turns of its event loop, so each batch gets a turn of its own. */
function scanNext(): void {
  const batch = waiting.shift() ?? []
  parentPort?.postMessage(batch.map(scanGuarded))
  freeTreesAfter(batch.reduce((sum, { text }) => sum + text.length, 0))
  if (waiting.length > 0) setImmediate(scanNext)
}

parentPort?.on("message", (batch: ReadonlyArray<Job>) => {
  if (waiting.push(batch) === 1) setImmediate(scanNext)
})
