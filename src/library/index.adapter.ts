// The package's main export. Each call runs in a process of its own: a run handles signals, tunes V8, depends on the working
// directory and keeps every core busy, and none of that may reach the caller.
import { fork } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import type * as Api from "./api.d.cts"
import type { Reply, Request } from "./protocol.ts"

const failure = (message: string): Error => Object.assign(new Error(message), { name: "EfflintError" })

function call<Result>(
  command: Request["command"],
  { cwd = ".", signal, ...options }: Api.Options = {}
): Promise<Result> {
  return new Promise((resolve, reject) => {
    if (!fs.statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) return reject(failure(`"${cwd}" is not a folder.`))
    const child = fork(path.join(import.meta.dirname, "library.cjs"), {
      cwd,
      execArgv: [],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
      signal: signal as AbortSignal | undefined
    })
    let complaint = ""
    child.stderr?.on("data", (chunk) => (complaint += chunk))
    child.on("message", (reply: Reply) =>
      "result" in reply ? resolve(reply.result as Result) : reject(failure(reply.failure))
    )
    child.on("error", reject)
    child.on("close", (code, killedBy) =>
      reject(failure(`efflint ended with ${killedBy ?? `exit ${code}`} before it had a result. ${complaint}`.trim()))
    )
    child.send({ command, options } satisfies Request)
  })
}

export const scan: typeof Api.scan = (options) => call("scan", options)

export const fix: typeof Api.fix = (options) => call("fix", options)

export const migrate: typeof Api.migrate = (options) => call("migrate", options)
