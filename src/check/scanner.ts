import type { FileReader } from "../platform/file-reader.adapter.ts"
import type { FileResult, Job } from "../scan/job.ts"
import { resultByImports } from "../scan/prefilter/imports.ts"
import { makeProject } from "../semantic/project.ts"
import { type Inputs, makeRecorder } from "./cache/inputs.ts"
import { scanGuarded } from "./guarded.adapter.ts"

export interface BatchResult {
  readonly results: ReadonlyArray<FileResult>
  readonly inputs: Inputs | undefined
}

/** A thread moves on through the project, so most of what it knows is soon of no use. Forgetting keeps its memory flat. */
const FILES_BETWEEN_FORGETTING = 400

/** What one thread scans with. Its batches share all that they learn of imported files. Only the working tree is recorded. */
export function makeScanner(reader: FileReader, isRecorded: boolean): (jobs: ReadonlyArray<Job>) => BatchResult {
  const recorder = isRecorded ? makeRecorder() : undefined
  const project = recorder?.project ?? makeProject(reader)
  let scanned = 0
  return (jobs) => {
    if ((scanned += jobs.length) > Math.max(FILES_BETWEEN_FORGETTING, project.size() / 2)) {
      scanned = 0
      project.forget()
    }
    const results = jobs.map((job) => {
      const result = resultByImports(job, project) ?? scanGuarded({ ...job, project })
      if (result.refused === undefined && jobs.length > 1) project.keepExportsOf(job.file)
      return result
    })
    if (recorder) return { results, inputs: recorder.take(results) }
    return { results: results.map((result) => ({ ...result, dependencies: [] })), inputs: undefined }
  }
}
