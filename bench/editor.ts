// The language server and the plugins on one real application. See docs/editors.md.
//
//   npx tsx bench/editor.ts <application> [--only typing,oxlint,agreement] [--file <path below it>]
import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { setTimeout } from "node:timers/promises"
import { parseArgs } from "node:util"
import type { Range } from "vscode-languageserver"
import type { Report } from "../src/library/api.d.cts"
import { compareFrontEnds } from "./agreement.ts"
import { startServer } from "./language-client.ts"
import {
  bareNode,
  CLOCK,
  cpuMs,
  efflint,
  makeScratch,
  medians,
  percentile,
  printTable,
  quit,
  type Row,
  run,
  runParts,
  withEmptyCache
} from "./measure.ts"
import { oxlintWith } from "./peers.ts"
import { copyApplications, givenFolder } from "./workload.ts"

const EDITS = 1000
/** Memory is compared from here on: until then V8 is still compiling, and growing its young generation. */
const WARM_UP = 200
const SAMPLED = 20
const LINES = 500

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, file: { type: "string" } }
})
const folder = givenFolder(
  positionals[0] ?? quit("Usage: npx tsx bench/editor.ts <application> [--only <parts>] [--file <path>]")
)
const { root: scratch, sources } = await copyApplications([folder], makeScratch())
const root = path.join(scratch, path.basename(folder))
const report: Report = JSON.parse(run(efflint(root, "scan", "--format", "json")).stdout)

const linesOf = (file: string): Array<string> => fs.readFileSync(path.join(root, file), "utf8").split("\n")
const isGenerator = (line: string): boolean => /Effect\.(?:gen|fn).*function\s*\*.*\{\s*$/.test(line)

/** Of the files with a finding and a generator, the one nearest in length. Only a file with findings takes the whole path. */
function typicalFile(): string {
  const files = [...new Set(report.findings.map(({ file }) => file))].filter((file) => linesOf(file).some(isGenerator))
  const [nearest] = files.sort((a, b) => Math.abs(linesOf(a).length - LINES) - Math.abs(linesOf(b).length - LINES))
  return nearest ?? quit("No file has both a finding and a generator. Name one with --file.")
}

const STATEMENT = 'yield* Effect.log("'

/** Types into a string, so that the file parses after every keystroke and gets the whole check. */
function* intoString(line: number) {
  const at = (column: number) => ({ line, character: STATEMENT.length + column })
  for (let count = 0; ; count++) {
    const words = `step ${count} of the work`
    for (const [column, text] of [...words].entries()) yield { text, range: { start: at(column), end: at(column) } }
    yield { text: "", range: { start: at(0), end: at(words.length) } }
  }
}

/** Opens a call that it never closes, and then types into that. */
function* halfTyped(line: number) {
  for (let character = 0; ; character++)
    yield { text: "f("[character] ?? "x", range: { start: { line, character }, end: { line, character } } }
}

async function typing(): Promise<void> {
  const file = values.file ?? typicalFile()
  const lines = linesOf(file)
  const line = lines.findIndex(isGenerator) + 1
  const server = await startServer(root)
  const findings = await server.open(file, lines.toSpliced(line, 0, `${STATEMENT}")`, "").join("\n"))
  await setTimeout(1000)
  const memory: Array<number> = []

  /** CPU time comes in steps too coarse for one keystroke, so with that clock each gets the mean. */
  async function timesOf(keystrokes: Iterable<{ text: string; range: Range }>, count: number): Promise<Array<number>> {
    const [times, before] = [[] as Array<number>, CLOCK === "CPU" ? cpuMs(server.pid, "itself") : 0]
    for (const { text, range } of keystrokes) {
      const start = performance.now()
      await server.change(file, text, range)
      times.push(performance.now() - start)
      if (times.length % SAMPLED === 0)
        memory.push(Number(execFileSync("ps", ["-o", "rss=", "-p", `${server.pid}`])) / 1024)
      if (times.length === count) break
    }
    return CLOCK === "CPU" ? [(cpuMs(server.pid, "itself") - before) / count] : times
  }

  const whole = await timesOf(intoString(line), WARM_UP + EDITS)
  const [early, late] = [Math.max(...memory.slice(0, WARM_UP / SAMPLED)), Math.max(...memory.slice(EDITS / SAMPLED))]
  const broken = await timesOf(halfTyped(line + 1), 100)
  await server.stop()

  const { node } = medians(21, { node: bareNode })
  const row = (work: string, value: number, goal?: number): Row => ({ work, value, ratio: value / node, goal })
  printTable(`Typing in ${file}: ${lines.length} lines, ${findings.length} findings`, [
    row("`node -e 0`", node),
    row("Keystroke to diagnostics, median", percentile(whole, 0.5), 0.5),
    row("The same, 95th percentile", percentile(whole, 0.95)),
    row("Median where the code does not parse, and findings are carried over", percentile(broken, 0.5), 0.5),
    { work: `Most memory in the first ${WARM_UP} edits`, value: early, unit: "MB", ratio: 1 },
    { work: `The same, ${EDITS} edits later`, value: late, unit: "MB", ratio: late / early, goal: 1.1 }
  ])
}

async function oxlint(): Promise<void> {
  const cached = await oxlintWith("efflint", root)
  const theirs = run(await oxlintWith("oxlint-plugin-effect", root)).ms
  const { cold, warm } = medians(1, { cold: withEmptyCache(cached), warm: cached })
  printTable(`oxlint on ${sources.length} files`, [
    { work: "With `oxlint-plugin-effect`", value: theirs, ratio: 1 },
    { work: "With `efflint/eslint` and an empty cache", value: cold, ratio: cold / theirs, goal: 1 / 3 },
    { work: "With `efflint/eslint`, cached", value: warm, ratio: warm / theirs, goal: 1 / 3 }
  ])
}

await runParts({ typing, oxlint, agreement: () => compareFrontEnds({ root, sources }, report) }, values.only)
