// Times efflint on any folder against work of a known size, all in one run. See docs/performance.md.
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"
import { parseArgs } from "node:util"
import { type Command, medians, run } from "./measure.ts"

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "5" },
    file: { type: "string" },
    compare: { type: "string", multiple: true, default: [] },
    "compare-file": { type: "string", multiple: true, default: [] }
  }
})
if (positionals.length !== 1 || !fs.existsSync(positionals[0] as string) || !(Number(values.rounds) >= 1)) {
  console.error('Usage: npm run bench -- <folder> [--rounds 5] [--file <path>] [--compare "<command>"]... [--compare-file "<command>"]...')
  process.exit(2)
}

const repository = path.resolve(import.meta.dirname, "..")
const fromCaller = (file: string): string => path.resolve(process.env.INIT_CWD ?? ".", file)
const folder = fromCaller(positionals[0] as string)
const rounds = Number(values.rounds)

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "efflint-bench-"))
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }))
process.env.EFFLINT_CACHE_DIR = scratch

const platforms = path.join(repository, "node_modules/@ast-grep")
const astGrep = path.join(platforms, fs.readdirSync(platforms).find((name) => name.startsWith("cli-")) ?? "cli", "ast-grep")
const bin = path.join(repository, "dist/efflint.cjs")

const scan = (cwd: string, ...flags: Array<string>): Command => ({ argv: [process.execPath, bin, "scan", "--format", "json", ...flags], cwd })
const shell = (commands: ReadonlyArray<string>, cwd: string): Record<string, Command> =>
  Object.fromEntries(commands.map((command) => [command, { argv: ["sh", "-c", command], cwd }]))

function printTable(title: string, times: Readonly<Record<string, number>>): void {
  const [unit = 1] = Object.values(times)
  console.log(`\n${title}`)
  for (const [name, ms] of Object.entries(times)) console.log(`${ms.toFixed(0).padStart(8)} ms ${(ms / unit).toFixed(2).padStart(7)}x  ${name}`)
}

function wholeFolder(): void {
  const times = medians(rounds, {
    "ast-grep run -k debugger_statement, which only parses": { argv: [astGrep, "run", "-k", "debugger_statement", "."], cwd: folder },
    "efflint scan --no-cache": scan(folder, "--no-cache"),
    "efflint scan, cached": scan(folder)
  })
  const plain: Command = { argv: [astGrep, "scan", "--config", path.join(repository, "sgconfig.yml"), "--json=stream", "."], cwd: folder }
  // These can take minutes, so each runs once.
  const others = Object.entries({ "ast-grep scan with our rules": plain, ...shell(values.compare, folder) })
  printTable("The whole folder", { ...times, ...Object.fromEntries(others.map(([name, command]) => [name, run(command).ms])) })
}

function oneFile(file: string): void {
  const cwd = path.dirname(file)
  const input = JSON.stringify({ hook_event_name: "PostToolUse", cwd, tool_name: "Edit", tool_input: { file_path: file } })
  const hook: Command = { argv: [process.execPath, bin, "hook", "claude"], cwd, input }
  const title = `One file, ${run(hook).stdout === "" ? "clean" : "with findings"}: ${path.relative(folder, file)}, ${fs.statSync(file).size} bytes`
  printTable(title, {
    ...medians(rounds * 5, { "node -e 0": { argv: [process.execPath, "-e", "0"], cwd }, "efflint hook claude": hook }),
    ...medians(rounds, shell(values["compare-file"].map((command) => command.replaceAll("{}", `"${file}"`)), cwd))
  })
}

function tenfold(): void {
  const filter = (file: string): boolean =>
    file === folder ||
    (fs.lstatSync(file).isDirectory() ? !/^(?:\.|(?:node_modules|repos|references)$)/.test(path.basename(file)) : /\.(?:[cm]?[jt]sx?|json|ya?ml)$/.test(file))
  const copies = path.join(scratch, "copies")
  for (let copy = 0; copy < 10; copy++) fs.cpSync(folder, path.join(copies, String(copy)), { recursive: true, filter })
  printTable("Copies of its sources", medians(Math.min(rounds, 3), { one: scan(path.join(copies, "0"), "--no-cache"), ten: scan(copies, "--no-cache") }))

  const probe = path.join(scratch, "peak.cjs")
  fs.writeFileSync(probe, 'process.on("exit", () => require("fs").writeSync(2, `peak ${process.resourceUsage().maxRSS}\\n`))')
  const { stderr } = run({ argv: [process.execPath, "--require", probe, bin, "scan", "--format", "json"], cwd: copies })
  const kilobytes = Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map(([, peak]) => Number(peak)))
  console.log(`${(kilobytes / 1024).toFixed(0).padStart(8)} MB at its peak for ten, filling the cache`)
}

const report = JSON.parse(run(scan(folder)).stdout) as { findings: Array<{ file: string }>; summary: { files: number } }
console.log(`${report.summary.files} Effect files, ${report.findings.length} findings`)
console.log(`${os.availableParallelism()} cores, ${os.cpus()[0]?.model}, Node ${process.version}; medians of ${rounds} rounds`)

const withFindings = [...new Set(report.findings.map(({ file }) => path.resolve(folder, file)))]
const typical = withFindings.sort((a, b) => fs.statSync(a).size - fs.statSync(b).size)[withFindings.length >> 1]
const edited = values.file === undefined ? typical : fromCaller(values.file)

wholeFolder()
if (edited === undefined) console.log("\nNo file has a finding. Name one with --file to time the hook.")
else oneFile(edited)
tenfold()
