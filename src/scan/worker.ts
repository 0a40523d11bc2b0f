import { parentPort } from "node:worker_threads"
import { scanGuarded } from "./guarded.adapter.ts"
import type { Job } from "./job.ts"

parentPort?.on("message", (batch: ReadonlyArray<Job>) => parentPort?.postMessage(batch.map(scanGuarded)))
