import { type FileResult, type Job, noFindings } from "../scan/job.ts"
import { scanText } from "./scan-text.ts"

/** A fault of ours on one file is told as that file's, and does not keep the others from being reported. */
export function scanGuarded(job: Job): FileResult {
  try {
    return scanText(job)
  } catch (cause) {
    if (process.env.EFFLINT_DEBUG) console.error(cause)
    const refused = `internal error: ${String(cause)} (set EFFLINT_DEBUG=1 for the stack)`
    return { ...noFindings(true), refused }
  }
}
