import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"

export const REPOSITORY = path.resolve(import.meta.dirname, "..")
export const BIN = path.join(REPOSITORY, "dist/efflint.cjs")

export interface Command {
  readonly argv: ReadonlyArray<string>
  readonly cwd: string
  readonly input?: string
  readonly env?: NodeJS.ProcessEnv
  /** Exit codes that mean the work was done. Findings give 1. */
  readonly accepted?: ReadonlyArray<number>
  /** Sets the stage before each run, off the clock. */
  readonly prepare?: () => void
}

export interface Run {
  readonly ms: number
  readonly stdout: string
  readonly stderr: string
}

/** On Linux, BENCH_CLOCK=cpu counts CPU time in steps of 10 ms, which a busy machine disturbs far less. */
export const CLOCK = process.env.BENCH_CLOCK === "cpu" ? "CPU" : "wall-clock"

/** The CPU time of a process so far, or that of its children that have ended. */
export function cpuMs(pid: number, of: "itself" | "children"): number {
  const fields = fs.readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1)?.split(" ") ?? []
  const user = of === "itself" ? 11 : 13
  return (Number(fields[user]) + Number(fields[user + 1])) * 10
}

const now = (): number => (CLOCK === "CPU" ? cpuMs(process.pid, "children") : performance.now())

export function run({ argv: [program = "", ...args], cwd, input = "", accepted = [0, 1], ...more }: Command): Run {
  // Node reads this file before it runs anything, which would flatter every ratio to `node -e 0`.
  const { NODE_EXTRA_CA_CERTS: _certificates, ...env } = { ...process.env, ...more.env }
  more.prepare?.()
  const start = now()
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, input, maxBuffer: Infinity })
  const ms = now() - start
  if (status === null || !accepted.includes(status)) {
    const shown = [program, ...args].join(" ").slice(0, 300)
    throw new Error(
      `${shown} ended with ${error?.message ?? `exit ${status}`}:\n${`${stderr}${stdout}`.slice(0, 2000)}`
    )
  }
  return { ms, stdout: String(stdout), stderr: String(stderr) }
}

export const percentile = (values: ReadonlyArray<number>, share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? NaN

/** The median time of each command after a warm-up. They take turns, so that a busy moment slows them all alike. */
export function medians<Name extends string>(
  rounds: number,
  commands: Readonly<Record<Name, Command>>
): Record<Name, number> {
  const entries = Object.entries<Command>(commands)
  for (const [, command] of entries) run(command)
  const times = Array.from({ length: rounds }, () => entries.map(([, command]) => run(command).ms))
  const median = (index: number): number =>
    percentile(
      times.map((round) => round[index] as number),
      0.5
    )
  return Object.fromEntries(entries.map(([name], index) => [name, median(index)])) as Record<Name, number>
}

/** One run of a Node program, with the most memory that it held. */
export function runWithPeak(command: Command): Run & { readonly megabytes: number } {
  const probe =
    'import { writeSync } from "node:fs"; process.on("exit", () => writeSync(2, `peak ${process.resourceUsage().maxRSS}\\n`))'
  const [node = "", ...args] = command.argv
  const result = run({
    ...command,
    argv: [node, "--import", `data:text/javascript,${encodeURIComponent(probe)}`, ...args]
  })
  const kilobytes = Math.max(...[...result.stderr.matchAll(/peak (\d+)/g)].map(([, peak]) => Number(peak)))
  return { ...result, megabytes: kilobytes / 1024 }
}

export const efflint = (cwd: string, ...args: Array<string>): Command => ({
  argv: [process.execPath, BIN, ...args],
  cwd
})

export const bareNode: Command = { argv: [process.execPath, "-e", "0"], cwd: REPOSITORY }

/** A folder that is removed when the benchmark ends. It also takes efflint's cache, so that every benchmark starts cold. */
export function makeScratch(): string {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "efflint-bench-")))
  process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }))
  process.env.EFFLINT_CACHE_DIR = path.join(scratch, "cache")
  return scratch
}

/** The same command with nothing cached, neither results nor compiled code. */
export function withEmptyCache(command: Command): Command {
  const empty = `${process.env.EFFLINT_CACHE_DIR}-empty`
  return {
    ...command,
    env: { EFFLINT_CACHE_DIR: empty },
    prepare: () => fs.rmSync(empty, { recursive: true, force: true })
  }
}

export const machine = (): string =>
  `${os.availableParallelism()} cores, ${os.cpus()[0]?.model}, Node ${process.version}; ${CLOCK} time; load ${os.loadavg()[0]?.toFixed(1)}`

export interface Row {
  readonly work: string
  readonly value: number
  readonly unit?: "ms" | "MB"
  readonly ratio?: number
  /** The most that the ratio may be, or the value if there is no ratio. */
  readonly goal?: number | undefined
}

/** Prints a Markdown table, ready for the docs. */
export function printTable(title: string, rows: ReadonlyArray<Row>): void {
  const cells = rows.map(({ work, value, unit = "ms", ratio, goal }) => [
    work,
    unit === "ms" && value >= 1000 ? `${(value / 1000).toFixed(2)} s` : `${value.toFixed(value < 20 ? 1 : 0)} ${unit}`,
    ratio?.toFixed(2) ?? "",
    goal === undefined ? "" : `${Number(goal.toFixed(2))}${(ratio ?? value) <= goal ? "" : ", missed"}`
  ])
  const lines = [[title, "Figure", "Ratio", "Goal"], ["---", "--:", "--:", "--:"], ...cells]
  console.log(`\n${lines.map((line) => `| ${line.join(" | ")} |`).join("\n")}`)
}

/** Runs the parts that `--only a,b` names, or else all. */
export async function runParts(
  parts: Readonly<Record<string, () => void | Promise<void>>>,
  only?: string
): Promise<void> {
  const names = only?.split(",") ?? Object.keys(parts)
  const unknown = names.find((name) => !Object.hasOwn(parts, name))
  if (unknown !== undefined) quit(`There is no part "${unknown}". The parts are ${Object.keys(parts).join(", ")}.`)
  console.log(machine())
  for (const name of names) await parts[name]?.()
}

export function quit(message: string): never {
  console.error(message)
  process.exit(2)
}
