import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import * as path from "node:path"
import type { Worker } from "node:worker_threads"
import { scanGuarded } from "./guarded.adapter.ts"
import type { FileResult, Job } from "./job.ts"
import type * as Tuning from "./v8.adapter.ts"

export interface Threads {
  /** Takes a job, with the number of files still to come. It may do a share of the work before it returns. */
  readonly submit: (job: Job, onDone: (result: FileResult) => void, filesLeft: number) => Effect.Effect<void>
  /** Waits for every job's result. */
  readonly finish: Effect.Effect<void>
}

type Batch = Array<{ readonly job: Job; readonly onDone: (result: FileResult) => void }>

interface Lane {
  readonly worker: Worker
  /** Sent and not yet answered, oldest first. */
  readonly batches: Array<Batch>
}

const BATCH_CHARACTERS = 2 ** 16
/** Enough that a worker is not left idle while the main thread is busy with a batch of its own. */
const BATCHES_PER_LANE = 4
/** A worker takes about as long to start as this many files take to scan. */
const FILES_PER_THREAD = 100
/** The main thread reads the files, and cannot feed more threads than this. Each would also add some 60 MB. */
const MAX_THREADS = 8
const LONG_RUN_CHARACTERS = 4 * BATCH_CHARACTERS

const scanHere = (batch: Batch): void => batch.forEach(({ job, onDone }) => onDone(scanGuarded(job)))

/** Node frees syntax trees and delivers workers' answers only between turns of its event loop. */
const nextTurn = Effect.async<void>((resume) => void setImmediate(() => resume(Effect.void)))

/** Scans on every core. The main thread hands a batch to a worker that has room for it, or else takes it itself. */
export const makeThreads: Effect.Effect<Threads, never, Scope.Scope> = Effect.gen(function* () {
  const lanes = new Set<Lane>()
  let [batch, characters, charactersSoFar, started]: [Batch, number, number, number] = [[], 0, 0, 0]
  let onAnswer = (): void => {}
  let tuning: typeof Tuning | undefined
  yield* Effect.addFinalizer(() => Effect.sync(() => lanes.forEach(({ worker }) => void worker.terminate())))

  function addLane(worker: Worker): void {
    const lane: Lane = { worker, batches: [] }
    lanes.add(lane)
    worker.on("message", (results: ReadonlyArray<FileResult>) => {
      lane.batches.shift()?.forEach(({ onDone }, index) => onDone(results[index] as FileResult))
      onAnswer()
    })
    // Whatever ends a worker early, its jobs are still done.
    worker.on("error", () => {})
    worker.on("exit", () => {
      if (lanes.delete(lane)) lane.batches.splice(0).forEach(scanHere)
      onAnswer()
    })
  }

  async function growFor(filesLeft: number): Promise<void> {
    const [{ availableParallelism }, { Worker }] = await Promise.all([import("node:os"), import("node:worker_threads")])
    if (!tuning && charactersSoFar > LONG_RUN_CHARACTERS) {
      tuning = await import("./v8.adapter.ts")
      tuning.optimiseLater()
    }
    const asked = Number(process.env.EFFLINT_THREADS)
    // Growing with the work seen so far spares a mostly cached run from starting threads that it has no use for.
    const wanted = asked >= 1 ? asked : Math.min(availableParallelism(), MAX_THREADS, filesLeft / FILES_PER_THREAD, charactersSoFar / BATCH_CHARACTERS)
    while (started + 2 <= wanted) {
      started++
      addLane(new Worker(path.join(import.meta.dirname, "worker.cjs"), { resourceLimits: { stackSizeMb: 8, maxYoungGenerationSizeMb: 12 } }))
    }
  }

  function dispatch(filesLeft: number): void {
    const [lane] = [...lanes].sort((a, b) => a.batches.length - b.batches.length)
    // Near the end a long queue would leave the main thread waiting for it.
    if (lane && lane.batches.length < (filesLeft < FILES_PER_THREAD * 2 ? 2 : BATCHES_PER_LANE)) {
      lane.batches.push(batch)
      lane.worker.postMessage(batch.map(({ job }) => job))
    } else {
      // A slice of a string keeps the whole alive, so each result is copied free of its file's text.
      for (const { job, onDone } of batch) onDone(structuredClone(scanGuarded(job)))
      tuning?.freeTreesAfter(characters)
    }
    batch = []
    characters = 0
  }

  return {
    submit: (job, onDone, filesLeft) =>
      Effect.suspend(() => {
        batch.push({ job, onDone })
        characters += job.text.length
        charactersSoFar += job.text.length
        if (characters < BATCH_CHARACTERS || filesLeft === 0) return Effect.void
        return Effect.tryPromise(() => growFor(filesLeft)).pipe(Effect.ignore, Effect.map(() => dispatch(filesLeft)), Effect.zipRight(nextTurn))
      }),
    finish: Effect.async<void>((resume) => {
      scanHere(batch.splice(0))
      onAnswer = () => ([...lanes].every(({ batches }) => batches.length === 0) ? resume(Effect.void) : undefined)
      onAnswer()
    })
  }
})
