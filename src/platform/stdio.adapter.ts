import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as fs from "node:fs"
import { FileError } from "../core/errors.ts"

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
/** Fits in any pipe, so writing it does not wait for the reader. */
const DIRECT_BYTES = 16_384

function isTerminal(stream: keyof typeof DESCRIPTORS): boolean {
  // Only a character device can be a terminal, and asking that first spares a piped run from setting up a stream.
  return fs.fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[`std${stream}`].isTTY === true
}

function colour(): boolean {
  const { NO_COLOR, NODE_DISABLE_COLORS, FORCE_COLOR, CLICOLOR_FORCE, CLICOLOR, TERM } = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false"
  if (CLICOLOR_FORCE && CLICOLOR_FORCE !== "0") return true
  return isTerminal("out") && TERM !== "dumb" && CLICOLOR !== "0" && !NODE_DISABLE_COLORS
}

const setExitCode = (code: ExitCode): void => {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code)
}

/** Setting up a stream takes milliseconds, so it gets only what a plain write leaves. Gives that rest. */
function writeDirectly(name: "out" | "err", bytes: Buffer): Buffer {
  try {
    return isTerminal(name) ? bytes : bytes.subarray(fs.writeSync(DESCRIPTORS[name], bytes.subarray(0, DIRECT_BYTES)))
  } catch {
    return bytes
  }
}

const writeTo =
  (name: "out" | "err") =>
  (text: string | Buffer): Effect.Effect<void> =>
    Effect.async<void>((resume) => {
      const rest = text.length === 0 ? text : writeDirectly(name, Buffer.from(text))
      if (rest.length === 0) return resume(Effect.void)
      const stream = process[`std${name}`]
      if (stream.listenerCount("error") === 0) stream.on("error", onWriteError)
      stream.write(rest, () => resume(Effect.void))
    })

/** A reader that stops early, such as `head`, is no failure. A report that could not be stored is. */
function onWriteError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED") return
  setExitCode(2)
  if (process.stderr.writable) process.stderr.write(`efflint: cannot write the report: ${error.message}\n`, () => {})
}

/** Gives false if the input is not a kind that can be read to its end in this way. */
function readDirectly(chunks: Array<Buffer>): boolean {
  try {
    for (let chunk = Buffer.allocUnsafe(DIRECT_BYTES); ; chunk = Buffer.allocUnsafe(DIRECT_BYTES)) {
      const length = fs.readSync(DESCRIPTORS.in, chunk)
      if (length === 0) return true
      chunks.push(chunk.subarray(0, length))
    }
  } catch {
    return false
  }
}

async function readInput(): Promise<Buffer> {
  const chunks: Array<Buffer> = []
  if (readDirectly(chunks)) return Buffer.concat(chunks)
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
  out: writeTo("out"),
  err: writeTo("err"),
  readInput: Effect.tryPromise({
    try: readInput,
    catch: (cause) => new FileError({ file: "standard input", reason: `cannot read it: ${(cause as Error).message}` })
  }),
  isTerminal,
  colour,
  confirm: (question) =>
    Effect.suspend(() => (isTerminal("in") ? Effect.promise(() => ask(question)) : Effect.succeed(false))),
  setExitCode: (code) => Effect.sync(() => setExitCode(code))
})
