// Makes a clone ready to run: installs what is missing, then builds. It uses only Node itself, because npm runs
// `prepare` without devDependencies when it installs globally from git, as pre-commit does, and Bun always does.
import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"
import { fileURLToPath } from "node:url"

const root = fileURLToPath(new URL("..", import.meta.url))

function run(cwd, program, ...args) {
  // An outer `npm install --global` passes its settings down, and they would send this install elsewhere.
  const inherited = /^npm_config_(global|prefix|local_prefix|location|omit|install_links|dry_run|json)$/i
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))
  // stdout stays free for whatever runs next, such as `npm pack --json`.
  const shell = process.platform === "win32" && program === "npm"
  const { status, error } = spawnSync(program, args, { cwd, env, stdio: ["ignore", 2, 2], shell })
  if (error) console.error(`efflint is built with ${program}, which could not be started: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

// Bun stands in for Node only where there is none, and then there is no npm either. It reads package-lock.json too.
const isBun = process.versions.bun !== undefined

const install = (folder) =>
  isBun
    ? run(folder, process.execPath, "install", "--ignore-scripts", "--no-save")
    : run(folder, "npm", "ci", "--include=dev", "--ignore-scripts")

const build = (folder) =>
  isBun ? run(folder, process.execPath, "scripts/build.ts") : run(folder, "npm", "run", "--silent", "build")

/** Bun prepares a package where it is installed. Our build tools must not stay there, nor replace its dependencies. */
function buildInCopy() {
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "efflint-build-"))
  process.on("exit", () => fs.rmSync(copy, { recursive: true, force: true }))
  for (const name of fs.readdirSync(root).filter((entry) => entry !== "node_modules")) {
    fs.cpSync(path.join(root, name), path.join(copy, name), { recursive: true })
  }
  install(copy)
  build(copy)
  fs.cpSync(path.join(copy, "dist"), path.join(root, "dist"), { recursive: true })
}

const has = (name) => fs.existsSync(path.join(root, "node_modules", name))

if (path.basename(path.dirname(root)) === "node_modules") buildInCopy()
else {
  // Yarn 1 prepares a clone by an install of its own, which ignores the lockfile and leaves out peer dependencies.
  if (!has("tsx") || has(".yarn-integrity")) install(root)
  if (!process.argv.includes("--no-build")) build(root)
}
