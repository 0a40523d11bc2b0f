import { parentPort, workerData } from "node:worker_threads"
import { workingTreeReader } from "../platform/file-reader.adapter.ts"
import { keepMemoryLow } from "../platform/v8.adapter.ts"
import type { Job } from "../scan/job.ts"
import { parsedCharacters } from "../syntax/parse.ts"
import { makeScanner } from "./scanner.ts"

const scan = makeScanner(workingTreeReader, workerData.isRecorded)
const waiting: Array<ReadonlyArray<Job>> = []

/** Node frees syntax trees only between turns of its event loop, so each batch gets a turn of its own. */
function scanNext(): void {
  const batch = waiting.shift() ?? []
  parentPort?.postMessage(scan(batch))
  keepMemoryLow(parsedCharacters())
  if (waiting.length > 0) setImmediate(scanNext)
}

parentPort?.on("message", (batch: ReadonlyArray<Job>) => {
  if (waiting.push(batch) === 1) setImmediate(scanNext)
})
