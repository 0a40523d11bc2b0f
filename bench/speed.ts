// Times efflint on real applications against work of a known size, all in one run. See docs/performance.md.
import * as fs from "node:fs"
import * as path from "node:path"
import { setTimeout } from "node:timers/promises"
import { parseArgs } from "node:util"
import { astGrepBinary } from "../src/custom-rules/ast-grep-binary.adapter.ts"
import type { Report } from "../src/library/api.d.cts"
import { mostImported, withDroppedImport } from "./edits.ts"
import {
  bareNode,
  type Command,
  efflint,
  makeScratch,
  medians,
  printTable,
  quit,
  type Row,
  run,
  runParts,
  runWithPeak,
  withEmptyCache
} from "./measure.ts"
import { oxlintWith, plainAstGrep, tsgoOn } from "./peers.ts"
import { shapes } from "./shapes.ts"
import { copyApplications, givenFolder, restore, type Workload } from "./workload.ts"

const USAGE = `Usage: npm run bench -- <application>... [--only <parts>] [--rounds 3] [--typed <folder>]
The parts are scan, hook, fix, tenfold, peers, tsgo, chain, barrel and findings. The last three need no application, and
tsgo needs --typed: a folder of Effect 3 code that needs only effect and @effect/platform.`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, rounds: { type: "string", default: "3" }, typed: { type: "string" } }
})
const rounds = Number(values.rounds) >= 1 ? Number(values.rounds) : quit(USAGE)
const folders = positionals.map(givenFolder)
const scratch = makeScratch()

const scanOf = (cwd: string, ...flags: Array<string>): Command => efflint(cwd, "scan", "--format", "json", ...flags)
const parseOf = (cwd: string): Command => ({ argv: [astGrepBinary(), "run", "-k", "debugger_statement", "."], cwd })
const [PARSE, COLD] = ["`ast-grep run -k debugger_statement`, which only parses", "`efflint scan --no-cache`"]

/** Each time as a multiple of the first. */
function relative(times: Readonly<Record<string, number>>, goals: ReadonlyArray<number | undefined> = []): Array<Row> {
  const [unit = NaN] = Object.values(times)
  return Object.entries(times).map(([work, value], index) => ({ work, value, ratio: value / unit, goal: goals[index] }))
}

let copied: Workload | undefined

/** Fails unless efflint and ast-grep would read the very same files. */
async function applications(): Promise<Workload> {
  if (copied) return copied
  copied = await copyApplications(folders.length > 0 ? folders : quit(USAGE), path.join(scratch, "one"))
  const { root, sources } = copied
  const { argv } = parseOf(root)
  const inspected = run({ argv: [...argv, "--inspect", "summary"], cwd: root }).stderr
  const [, found, skipped] = /scannedFileCount=(\d+),skippedFileCount=(\d+)/.exec(inspected) ?? []
  const report: Report = JSON.parse(run(scanOf(root, "--no-cache")).stdout)
  const lines = sources.reduce((sum, file) => sum + fs.readFileSync(file, "latin1").split("\n").length - 1, 0)
  console.log(
    `${sources.length} files, ${lines} lines; ${report.summary.files} use Effect; ${report.findings.length} findings`
  )
  if (Number(found) - Number(skipped) !== sources.length) quit(`ast-grep reads other files than efflint: ${inspected}`)
  return copied
}

const restoreAll = ({ root }: Workload): void => folders.forEach((one) => restore(path.join(root, path.basename(one))))

async function scan(): Promise<void> {
  const workload = await applications()
  const { root } = workload
  const { file, importers } = mostImported(workload)
  let edits = 0
  const prepare = (): void => fs.appendFileSync(file, `\nexport const added${edits++} = 0\n`)
  // The cache does not trust the times of a file that has just been written.
  await setTimeout(2000)
  const times = medians(rounds, {
    [PARSE]: parseOf(root),
    [COLD]: scanOf(root, "--no-cache"),
    "`efflint scan`, cached": scanOf(root),
    [`The same, after a change to ${path.relative(root, file)}, which ${importers} files import`]: {
      ...scanOf(root),
      prepare
    }
  })
  printTable("Scan", relative(times, [undefined, 1.5, 0.25, 0.25]))
  restoreAll(workload)
}

async function hook(): Promise<void> {
  const workload = await applications()
  const file = withDroppedImport(workload)
  const cwd = path.dirname(file)
  const input = JSON.stringify({
    hook_event_name: "PostToolUse",
    cwd,
    tool_name: "Edit",
    tool_input: { file_path: file }
  })
  const warm: Command = { ...efflint(cwd, "hook", "claude"), input }
  if (!run(warm).stdout.includes("no-floating-effect")) quit(`The hook missed the dropped Effect in ${file}.`)
  const cold = withEmptyCache(warm)
  const times = medians(rounds * 5, {
    "`node -e 0`": bareNode,
    "`efflint hook claude`, warm": warm,
    "The same, with an empty cache": cold
  })
  printTable(
    `Hook on ${path.relative(workload.root, file)}, ${fs.statSync(file).size} bytes`,
    relative(times, [undefined, 3])
  )
  restoreAll(workload)
}

async function fix(): Promise<void> {
  const workload = await applications()
  const writing = (...args: Array<string>): number => {
    const { ms } = run(efflint(workload.root, ...args))
    restoreAll(workload)
    return ms
  }
  const times = {
    ...medians(rounds, { [COLD]: scanOf(workload.root, "--no-cache") }),
    "`efflint fix --unsafe --no-cache`": writing("fix", "--unsafe", "--no-cache"),
    "`efflint migrate`": writing("migrate")
  }
  printTable("Repair", relative(times, [undefined, 5, 5]))
}

async function tenfold(): Promise<void> {
  const { root } = await applications()
  const ten = path.join(scratch, "ten")
  fs.mkdirSync(ten)
  for (let copy = 0; copy < 10; copy++)
    run({ argv: ["cp", "-R", root, path.join(ten, String(copy))], cwd: scratch, accepted: [0] })
  const rows = [undefined, "8"].flatMap((threads): Array<Row> => {
    const at = (cwd: string): Command => ({ ...scanOf(cwd, "--no-cache"), env: { EFFLINT_THREADS: threads } })
    const [{ one }, { ms, megabytes }] = [medians(rounds, { one: at(root) }), runWithPeak(at(ten))]
    const work = threads ? `With ${threads} threads` : "With a thread for each core"
    return [
      { work: `${work}, against one copy`, value: ms, ratio: ms / one, goal: 11 },
      { work: `${work}, peak memory`, value: megabytes, unit: "MB", goal: 600 }
    ]
  })
  printTable("Ten copies", rows)
  fs.rmSync(ten, { recursive: true })
}

/** The others can take minutes, so each runs once. */
async function compare(title: string, root: string, more: Readonly<Record<string, Command>> = {}): Promise<void> {
  const others = {
    "oxlint with `efflint/eslint`, with an empty cache": withEmptyCache(await oxlintWith("efflint", root)),
    "oxlint with `oxlint-plugin-effect`": await oxlintWith("oxlint-plugin-effect", root),
    "`ast-grep scan` with our rules": plainAstGrep(root),
    ...more
  }
  const ours = medians(rounds, { [COLD]: scanOf(root, "--no-cache") })
  const theirs = Object.entries(others).map(([name, command]) => [name, run(command).ms] as const)
  printTable(title, relative({ ...ours, ...Object.fromEntries(theirs) }))
}

/** The language service needs code that compiles, and the applications have nothing installed. */
async function tsgo(): Promise<void> {
  if (values.typed === undefined) return console.log("\nName a folder with --typed to time @effect/tsgo.")
  const folder = givenFolder(values.typed)
  const { root, sources } = await copyApplications([folder], path.join(scratch, "typed"))
  const top = path.join(root, path.basename(folder))
  await compare(`Beside the language service, on ${sources.length} files`, top, {
    "`effect-tsgo diagnostics`": tsgoOn(top)
  })
}

const peers = async (): Promise<void> => compare("Beside other tools", (await applications()).root)

await runParts({ scan, hook, fix, tenfold, peers, tsgo, ...shapes(scratch) }, values.only)
