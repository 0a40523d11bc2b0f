import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import * as path from "node:path"
import type { Worker } from "node:worker_threads"
import { type FileReader, workingTreeReader } from "../platform/file-reader.adapter.ts"
import type * as Tuning from "../platform/v8.adapter.ts"
import type { FileResult, Job } from "../scan/job.ts"
import { parsedCharacters } from "../syntax/parse.ts"
import type { Inputs } from "./cache/inputs.ts"
import { type BatchResult, makeScanner } from "./scanner.ts"
import { shareOut } from "./shares.ts"

export interface Task {
  readonly job: Job
  readonly onDone: (result: FileResult) => void
}

type Batch = Array<Task>

interface Thread {
  readonly worker: Worker
  /** Sent and not yet answered, oldest first. */
  readonly batches: Array<Batch>
}

const BATCH_CHARACTERS = 2 ** 16
/** Enough that a worker is not left idle while the main thread is busy with a batch of its own. */
const BATCHES_PER_THREAD = 4
/** A worker takes about as long to start as this many files take to scan. */
const FILES_PER_THREAD = 100
/** The main thread reads the files, and cannot feed more threads than this. */
const MAX_THREADS = 8
const DEFAULT_MEMORY_MB = 600
const LONG_RUN_CHARACTERS = 4 * BATCH_CHARACTERS

/** It leaves room for the largest files, which take some 80 MB each while they are scanned. */
const isShortOfMemory = (): boolean =>
  process.memoryUsage.rss() / 2 ** 20 > (Number(process.env.EFFLINT_MEMORY_MB) || DEFAULT_MEMORY_MB) - 120

/** Node frees syntax trees and delivers workers' answers only between turns of its event loop. */
const nextTurn = Effect.async<void>((resume) => void setImmediate(() => resume(Effect.void)))

/** Scans on every core. The main thread hands a batch to a worker that has room for it, or else takes one itself. */
export const scanOnThreads = Effect.fnUntraced(function* <File>(
  pending: ReadonlyArray<File>,
  /** It gives no task for a file that, once read, turns out to need no scan. */
  load: (file: File) => Effect.Effect<Task | undefined>,
  reader: FileReader,
  onInputs?: (inputs: Inputs) => void
): Effect.fn.Return<void, never, Scope.Scope> {
  const isRecorded = onInputs !== undefined
  const scan = makeScanner(reader, isRecorded)
  function deliver(jobs: Batch, { results, inputs }: BatchResult): void {
    if (inputs) onInputs?.(inputs)
    jobs.forEach(({ onDone }, index) => onDone(results[index] as FileResult))
  }
  // A slice of a string keeps the whole alive, so each result is copied free of its file's text.
  const scanHere = (jobs: Batch): void => deliver(jobs, structuredClone(scan(jobs.map(({ job }) => job))))
  const threads = new Set<Thread>()
  let [charactersSoFar, started] = [0, 0]
  let leaving: Thread | undefined
  let onAnswer = (): void => {}
  let tuning: typeof Tuning | undefined
  yield* Effect.addFinalizer(() => Effect.sync(() => threads.forEach(({ worker }) => void worker.terminate())))

  function addThread(worker: Worker): void {
    const thread: Thread = { worker, batches: [] }
    threads.add(thread)
    worker.on("message", (answer: BatchResult) => {
      deliver(thread.batches.shift() ?? [], answer)
      onAnswer()
    })
    // Whatever ends a worker early, its jobs are still done.
    worker.on("error", () => {})
    worker.on("exit", () => {
      if (threads.delete(thread)) thread.batches.splice(0).forEach(scanHere)
      onAnswer()
    })
  }

  /** Each thread has a model of its own, of some 100 MB. They end one at a time, until one worker is left. */
  function shrink(isCrowded: boolean): void {
    const isOneLeaving = leaving !== undefined && threads.has(leaving)
    if (!isOneLeaving && isCrowded) leaving = [...threads].at(-1)
    // Ending a thread in the middle of a native call could end the process.
    if (leaving?.batches.length === 0 && threads.has(leaving)) void leaving.worker.terminate()
  }

  async function growFor(filesLeft: number): Promise<void> {
    const [{ availableParallelism }, { Worker }] = await Promise.all([import("node:os"), import("node:worker_threads")])
    if (!tuning && charactersSoFar > LONG_RUN_CHARACTERS) {
      tuning = await import("../platform/v8.adapter.ts")
      tuning.tuneForLongRun()
    }
    const asked = Number(process.env.EFFLINT_THREADS)
    // Growing with the work seen so far spares a mostly cached run from starting threads that it has no use for.
    const wanted =
      asked >= 1
        ? asked
        : Math.min(
            availableParallelism(),
            MAX_THREADS,
            filesLeft / FILES_PER_THREAD,
            charactersSoFar / BATCH_CHARACTERS
          )
    // A worker reads imported files from the disk, which is wrong for any other view of them.
    while (started + 2 <= wanted && !leaving && reader === workingTreeReader) {
      started++
      addThread(
        new Worker(path.join(import.meta.dirname, "worker.cjs"), {
          workerData: { isRecorded },
          resourceLimits: { stackSizeMb: 8, maxYoungGenerationSizeMb: wanted > 4 ? 12 : 24 }
        })
      )
    }
  }

  const files = shareOut(pending)
  while (files.left() > 0) {
    const isCrowded = threads.size > 1 && isShortOfMemory()
    shrink(isCrowded)
    // Near the end a long queue would leave the main thread waiting for it.
    const room = files.left() < FILES_PER_THREAD * 2 ? 2 : BATCHES_PER_THREAD
    // Until enough workers have ended, the others wait, so that their heaps do not go on growing.
    const [thread] = [...threads]
      .slice(0, isCrowded ? 1 : undefined)
      .filter((one) => one !== leaving && one.batches.length < room)
      .sort((a, b) => a.batches.length - b.batches.length)
    const batch: Batch = []
    let characters = 0
    while (characters < BATCH_CHARACTERS && files.left() > 0) {
      const task = yield* load(files.next(thread) as File)
      if (task) batch.push(task)
      characters += task?.job.text.length ?? 0
    }
    charactersSoFar += characters
    if (files.left() > 0) yield* Effect.ignore(Effect.tryPromise(() => growFor(files.left())))
    if (thread && threads.has(thread)) {
      thread.batches.push(batch)
      thread.worker.postMessage(batch.map(({ job }) => job))
    } else {
      scanHere(batch)
      tuning?.keepMemoryLow(parsedCharacters())
    }
    if (threads.size > 0 || files.left() > 0) yield* nextTurn
  }
  yield* Effect.async<void>((resume) => {
    onAnswer = () => ([...threads].every(({ batches }) => batches.length === 0) ? resume(Effect.void) : undefined)
    onAnswer()
  })
})
