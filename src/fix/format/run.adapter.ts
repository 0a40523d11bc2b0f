import * as Effect from "effect/Effect"
import * as fs from "node:fs"
import { FileError } from "../../core/errors.ts"
import type { Formatter } from "./formatters.ts"

const TIMEOUT_SECONDS = 30

export const TIMED_OUT = "ETIMEDOUT"

function isNodeScript(program: string): boolean {
  if (/\.[cm]?js$/.test(program)) return true
  const [head, descriptor] = [Buffer.alloc(100), fs.openSync(program, "r")]
  try {
    fs.readSync(descriptor, head)
    return /^#!.*\bnode\b/.test(head.toString("latin1"))
  } finally {
    fs.closeSync(descriptor)
  }
}

/** What a formatter makes of `input`. It gets the text on standard input, and so has no file to damage. */
export const runFormatter = (
  { name, program, cwd }: Formatter,
  args: ReadonlyArray<string>,
  file: string,
  input: Buffer
): Effect.Effect<Buffer, FileError> =>
  Effect.tryPromise({
    try: async (signal) => {
      const { spawn } = await import("node:child_process")
      const [command, all] = isNodeScript(program) ? [process.execPath, [program, ...args]] : [program, args]
      const child = spawn(command, all, { cwd, signal, windowsHide: true })
      const [out, err]: [Array<Buffer>, Array<Buffer>] = [[], []]
      child.stdout.on("data", (chunk: Buffer) => out.push(chunk))
      child.stderr.on("data", (chunk: Buffer) => err.push(chunk))
      // It may end without reading, and its exit code then says why.
      child.stdin.on("error", () => {}).end(input)
      return new Promise<Buffer>((resolve, reject) => {
        const timer = setTimeout(() => {
          child.kill("SIGKILL")
          // A process that it started may hold these open.
          for (const stream of [child.stdout, child.stderr]) stream.destroy()
          reject({ code: TIMED_OUT, message: `it took more than ${TIMEOUT_SECONDS} seconds` })
        }, TIMEOUT_SECONDS * 1000)
        child.on("error", reject).on("close", (status) => {
          clearTimeout(timer)
          const said = Buffer.concat(err).toString().trim().split("\n")[0]?.slice(0, 200)
          if (status === 0) resolve(Buffer.concat(out))
          else reject({ message: said || `it ended with ${status ?? "a signal"}` })
        })
      })
    },
    catch: (cause) => {
      const { code = "", message } = cause as NodeJS.ErrnoException
      return new FileError({ file, code, reason: `it was fixed but not formatted, since ${name} failed: ${message}` })
    }
  })
