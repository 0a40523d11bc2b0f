import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { bin, effect3, env, project, repository } from "../support/project.ts"

export const bad =
  'import { Effect } from "effect"\n\nexport const a = Effect.gen(function* () {\n  Effect.log("lost")\n})\n'
export const good = bad.replace("  Effect.log", "  yield* Effect.log")

export function repo(files = {}) {
  const made = project({ ...effect3, ".gitignore": "node_modules\n", ...files })
  made.git("init", "--quiet", "--initial-branch=main")
  return made
}

/** Lays the package out as pnpm does: a link to it, and a script that starts it. */
export function install(made, folder = ".") {
  const shim = path.join(folder, "node_modules/.bin/efflint")
  made.write({ [shim]: `#!/bin/sh\nexec '${process.execPath}' '${bin}' "$@"\n` })
  fs.chmodSync(made.at(shim), 0o755)
  fs.symlinkSync(repository, made.at(path.join(folder, "node_modules/efflint")))
  return made
}

export function script(made, file, text) {
  made.write({ [file]: text })
  fs.chmodSync(made.at(file), 0o755)
}

export function exec(command, args, cwd, options = {}) {
  const run = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    input: options.input ?? "",
    env: { ...env, ...options.env }
  })
  return { status: run.status, stdout: run.stdout, output: run.stdout + run.stderr }
}

/** Stages `files` and makes a real commit, with its hooks. */
export function tryCommit(made, files, { cwd = ".", ...options } = {}) {
  made.write(Object.fromEntries(Object.entries(files).map(([file, text]) => [path.join(cwd, file), text])))
  exec("git", ["add", "--all"], made.at(cwd))
  return exec("git", ["commit", "--message", "change"], made.at(cwd), options)
}

/** Every file and link but git's own records, with its mode. */
export function snapshot(made, folder = ".") {
  return Object.assign(
    {},
    ...fs.readdirSync(made.at(folder), { withFileTypes: true }).map((entry) => {
      const file = path.join(folder, entry.name)
      if (entry.name === "node_modules") return {}
      if (entry.isSymbolicLink()) return { [file]: `-> ${fs.readlinkSync(made.at(file))}` }
      if (entry.isDirectory()) return snapshot(made, file === ".git" ? ".git/hooks" : file)
      return { [file]: `${fs.statSync(made.at(file)).mode} ${fs.readFileSync(made.at(file), "latin1")}` }
    })
  )
}

/** Runs `init --yes`, which must succeed. */
export function init(made, args = [], options = {}) {
  const run = made.run(["init", "--yes", ...args], options)
  if (run.status !== 0) throw new Error(`init exited ${run.status}: ${run.stderr}`)
  return run.stdout
}
