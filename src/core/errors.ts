import * as Data from "effect/Data"

/** A file that could not be read, understood or written. `reason` completes the sentence "<file>: …". */
export class FileError extends Data.TaggedError("FileError")<{
  readonly file: string
  readonly reason: string
  readonly line?: number
  /** The system's error code, such as `ENOENT`, where there is one. */
  readonly code?: string
}> {
  override get message(): string {
    const here = `${process.cwd()}/`
    const file = this.file.startsWith(here) ? this.file.slice(here.length) : this.file
    return `${file}${this.line === undefined ? "" : `:${this.line}`}: ${this.reason}`
  }
}

export class GitError extends Data.TaggedError("GitError")<{ readonly message: string }> {}

/** The command line asks for something that cannot be done. The message is one sentence. */
export class UsageError extends Data.TaggedError("UsageError")<{ readonly message: string }> {}

/** Any error that ends a run with its message. */
export interface Failure {
  readonly message: string
}
