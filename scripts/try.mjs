// `npm start [-- <folder> <flags>]`: scans the folder, or the bundled sample when none is given.
import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"

const inRepository = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url))

const given = process.argv.slice(2)
const args = given.length > 0 ? given : [inRepository("sample")]

// npm runs scripts in the package's folder. The user's paths are relative to where they called it.
const { status } = spawnSync(process.execPath, [inRepository("dist/efflint.cjs"), "scan", ...args], {
  cwd: process.env.INIT_CWD,
  stdio: "inherit"
})

// The sample is meant to have findings.
process.exitCode = given.length === 0 && status === 1 ? 0 : (status ?? 2)
