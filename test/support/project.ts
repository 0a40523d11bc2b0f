import { execFileSync, spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"
import { onTestFinished } from "vitest"

export const repository = path.resolve(import.meta.dirname, "../..")
export const bin = path.join(repository, "dist/efflint.cjs")

/** Nothing of the machine's own git set-up, or of a hook that runs these tests, reaches a test. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(GIT_|NO_COLOR|FORCE_COLOR|CLICOLOR|NODE_DISABLE_COLORS|NODE_EXTRA_CA)/.test(name)
    )
  ),
  EFFLINT_CACHE_DIR: path.join(repository, "node_modules/.cache"),
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com"
}

export const effect3 = { "package.json": '{ "type": "module", "dependencies": { "effect": "^3.22.0" } }\n' }
export const effect4 = { "package.json": '{ "type": "module", "dependencies": { "effect": "^4.2.0" } }\n' }

/** A folder of real files, removed when the test ends, in which the built CLI and git can be run. */
export function project(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "efflint-")))
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }))
  const at = (file) => path.join(root, file)

  const self = {
    root,
    at,
    write(more) {
      for (const [file, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(at(file)), { recursive: true })
        fs.writeFileSync(at(file), content)
      }
      return self
    },
    read: (file) => fs.readFileSync(at(file), "utf8"),
    exists: (file) => fs.existsSync(at(file)),
    /** Options: `cwd` below the root, `input`, and `env` to add. */
    run(args, options = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
        cwd: at(options.cwd ?? "."),
        input: options.input ?? "",
        env: { ...env, ...options.env },
        encoding: "utf8",
        maxBuffer: Infinity
      })
      return { status, stdout, stderr }
    },
    /** The JSON report of a command, `scan` by default. */
    report(args = ["scan"], options = {}) {
      const run = self.run([...args, "--format", "json"], options)
      if (run.stdout === "") throw new Error(`no report; exit ${run.status}: ${run.stderr}`)
      return { ...JSON.parse(run.stdout), status: run.status, stderr: run.stderr }
    },
    /** Each finding as "file:line rule". */
    findings: (args, options) =>
      self.report(args, options).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`),
    git: (...args) => execFileSync("git", args, { cwd: root, env, encoding: "utf8", stdio: "pipe" }),
    /** Commits everything, making the repository first if need be. */
    commit(message = "change") {
      if (!self.exists(".git")) self.git("init", "--quiet", "--initial-branch=main")
      self.git("add", "--all")
      self.git("commit", "--quiet", "--allow-empty", "--message", message)
      return self
    }
  }
  return self.write(files)
}
