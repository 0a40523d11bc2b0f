import { tuneForLongRun } from "../platform/v8.adapter.ts"
import { type FileResult, type Job, noFindings } from "../scan/job.ts"
import type { Project } from "../semantic/project.ts"
import { makeRecorder } from "./cache/inputs.ts"
import { openCache, type ResultCache } from "./cache/results.ts"
import { FEWEST_CACHED_FILES } from "./scan-files.ts"

export interface SessionCache {
  /** Every job must use this one, which notes what the results rest on. */
  readonly project: Project
  readonly resultOf: (job: Job, scan: () => Pick<FileResult, "findings" | "dependencies" | "refused">) => FileResult
}

const FILES_IN_A_LONG_RUN = 40

/** The result cache, for a process that checks files one by one and then ends. Nothing tells it of the last file. */
export function makeSessionCache(): SessionCache {
  const { project, take } = makeRecorder()
  const fresh: Array<FileResult> = []
  let cache: ResultCache | undefined
  let [count, scanned] = [0, 0]

  function open(): ResultCache {
    // Apart from the CLI's, whose results have other rules on and say which fixes apply.
    const opened = openCache(`linter in ${process.cwd()}`)
    process.once("exit", () => {
      opened.note(take(fresh))
      opened.save()
    })
    return opened
  }

  return {
    project,
    resultOf({ file, text, settings }, scan) {
      if (++count === FEWEST_CACHED_FILES) cache = open()
      const slot = cache?.slotOf(file, settings)
      const known = slot?.resultFor(Buffer.from(text))
      if (known) return known
      if (++scanned === FILES_IN_A_LONG_RUN) tuneForLongRun()
      const result = { ...noFindings(true), ...scan() }
      if (slot) {
        // A slice of a string keeps the whole alive, so the result is copied free of its file's text.
        fresh.push(structuredClone(result))
        slot.fill(fresh.at(-1) as FileResult)
      }
      return result
    }
  }
}
