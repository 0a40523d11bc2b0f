import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as fs from "node:fs"
import { FileError } from "../project/errors.ts"

export type ExitCode = 0 | 1 | 2

/** The process's three streams and its exit code. Callers make users' text `printable` before they write it. */
export class Stdio extends Context.Tag("efflint/Stdio")<
  Stdio,
  {
    /** Reports. */
    readonly out: (text: string | Buffer) => Effect.Effect<void>
    /** Progress and failures. */
    readonly err: (text: string) => Effect.Effect<void>
    readonly readInput: Effect.Effect<Buffer, FileError>
    readonly isTerminal: (stream: "in" | "out" | "err") => boolean
    /** Whether reports may be coloured. */
    readonly colour: () => boolean
    /** Asks a yes-or-no question. Without a terminal the answer is no. */
    readonly confirm: (question: string) => Effect.Effect<boolean>
    /** The highest code set during a run is the one it ends with. */
    readonly setExitCode: (code: ExitCode) => Effect.Effect<void>
  }
>() {}

const DESCRIPTORS = { in: 0, out: 1, err: 2 } as const

function isTerminal(stream: keyof typeof DESCRIPTORS): boolean {
  // Only a character device can be a terminal, and asking that first spares a piped run from setting up a stream.
  return fs.fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[`std${stream}`].isTTY === true
}

const setExitCode = (code: ExitCode): void => {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code)
}

const writeTo = (name: "stdout" | "stderr") => (text: string | Buffer): Effect.Effect<void> =>
  text.length === 0
    ? Effect.void
    : Effect.async<void>((resume) => {
        const stream = process[name]
        if (stream.listenerCount("error") === 0) stream.on("error", onWriteError)
        stream.write(text, () => resume(Effect.void))
      })

/** A reader that stops early, such as `head`, is no failure. A report that could not be stored is. */
function onWriteError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED") return
  setExitCode(2)
  if (process.stderr.writable) process.stderr.write(`efflint: cannot write the report: ${error.message}\n`, () => {})
}

async function readInput(): Promise<Buffer> {
  const chunks: Array<Buffer> = []
  for await (const chunk of process.stdin) chunks.push(chunk)
  return Buffer.concat(chunks)
}

async function ask(question: string): Promise<boolean> {
  const { createInterface } = await import("node:readline")
  const lines = createInterface({ input: process.stdin, terminal: false })
  process.stderr.write(`${question} [y/N] `)
  for await (const answer of lines) {
    lines.close()
    return /^y(es)?$/i.test(answer.trim())
  }
  return false
}

export const StdioLive: Layer.Layer<Stdio> = Layer.succeed(Stdio, {
  out: writeTo("stdout"),
  err: writeTo("stderr"),
  readInput: Effect.tryPromise({
    try: readInput,
    catch: (cause) => new FileError({ file: "standard input", reason: `cannot read it: ${(cause as Error).message}` })
  }),
  isTerminal,
  colour: () => isTerminal("out") && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  confirm: (question) =>
    Effect.suspend(() => (isTerminal("in") ? Effect.promise(() => ask(question)) : Effect.succeed(false))),
  setExitCode: (code) => Effect.sync(() => setExitCode(code))
})
