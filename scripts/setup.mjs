// Makes a clone ready to run: installs what is missing, then builds. It uses only Node itself, because npm runs
// `prepare` without devDependencies when it installs globally from git, as pre-commit does.
import { spawnSync } from "node:child_process"
import { existsSync } from "node:fs"
import { fileURLToPath } from "node:url"

const root = fileURLToPath(new URL("..", import.meta.url))

function npm(...args) {
  // An outer `npm install --global` passes its settings down, and they would send this install elsewhere.
  const inherited = /^npm_config_(global|prefix|local_prefix|location|omit|install_links|dry_run|json)$/i
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))
  // stdout stays free for whatever runs next, such as `npm pack --json`.
  const run = spawnSync("npm", args, { cwd: root, env, stdio: ["ignore", 2, 2], shell: process.platform === "win32" })
  if (run.status !== 0) process.exit(run.status ?? 1)
}

if (!existsSync(new URL("../node_modules/tsx", import.meta.url))) npm("ci", "--include=dev", "--ignore-scripts")
if (!process.argv.includes("--no-build")) npm("run", "--silent", "build")
