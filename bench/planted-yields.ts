// Drops the `yield*` from every statement that yields a call, in a copy of each folder, and reports how many a scan finds.
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"
import { parseArgs } from "node:util"
import { type ExpressionStatement, parseSync, Visitor } from "oxc-parser"
import { run } from "./measure.ts"

interface Plant {
  readonly file: string
  readonly line: number
  readonly code: string
}

const SOURCE = /(?<!\.d)\.[cm]?tsx?$/
/** No scan looks into these. */
const LEFT_OUT = /^(?:node_modules$|\.)/

/** What a statement yields, if it is a call or a tagged template. */
function yieldedCall({ expression }: ExpressionStatement): { readonly start: number } | undefined {
  const yielded = expression.type === "YieldExpression" && expression.delegate ? expression.argument : undefined
  return yielded?.type === "CallExpression" || yielded?.type === "TaggedTemplateExpression" ? yielded : undefined
}

function plantIn(root: string, file: string): Array<Plant> {
  const text = fs.readFileSync(path.join(root, file), "utf8")
  if (!text.includes("yield")) return []
  const plants: Array<Plant> = []
  let [planted, copied] = ["", 0]
  new Visitor({
    ExpressionStatement(statement) {
      const call = yieldedCall(statement)
      // With no semicolon before it, a statement that opens with a bracket would join the one above.
      if (!call || /[([`<]/.test(text.charAt(call.start))) return
      planted += text.slice(copied, statement.start)
      copied = call.start
      const code = text.slice(call.start, statement.end).replace(/\s+/g, " ").slice(0, 120)
      plants.push({ file: file.replaceAll(path.sep, "/"), line: planted.split("\n").length, code })
    }
  }).visit(parseSync(file, text).program)
  fs.writeFileSync(path.join(root, file), planted + text.slice(copied))
  return plants
}

/** Copies by content, so that the copy of a read-only folder can be written. Gives the source files. */
function copy(from: string, to: string, folder = ""): Array<string> {
  fs.mkdirSync(path.join(to, folder), { recursive: true })
  return fs.readdirSync(path.join(from, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name)
    if (LEFT_OUT.test(entry.name)) return []
    if (entry.isDirectory()) return copy(from, to, file)
    if (entry.isFile()) fs.writeFileSync(path.join(to, file), fs.readFileSync(path.join(from, file)))
    return entry.isFile() && SOURCE.test(file) ? [file] : []
  })
}

function measure(folder: string): { readonly planted: number; readonly missed: ReadonlyArray<Plant> } {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "efflint-planted-"))
  try {
    const plants = copy(folder, root).flatMap((file) => plantIn(root, file))
    const bin = path.resolve(import.meta.dirname, "../dist/efflint.cjs")
    const flags = ["--rule", "no-floating-effect", "--format", "json", "--no-cache"]
    const { stdout } = run({ argv: [process.execPath, bin, "scan", ...flags], cwd: root })
    const { findings } = JSON.parse(stdout) as { findings: Array<Plant> }
    const found = new Set(findings.map(({ file, line }) => `${file}:${line}`))
    return { planted: plants.length, missed: plants.filter(({ file, line }) => !found.has(`${file}:${line}`)) }
  } finally {
    fs.rmSync(root, { recursive: true, force: true })
  }
}

const { values, positionals: folders } = parseArgs({ allowPositionals: true, options: { missed: { type: "boolean" } } })
const absent = folders.find((folder) => !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
if (folders.length === 0 || absent !== undefined) {
  if (absent !== undefined) console.error(`${absent} is not a folder.`)
  console.error("Usage: npx tsx bench/planted-yields.ts [--missed] <folder>...")
  process.exit(2)
}

const share = (name: string, found: number, planted: number): string =>
  `${name}: found ${found} of ${planted}${planted === 0 ? "" : ` (${((100 * found) / planted).toFixed(1)}%)`}`

let [allFound, allPlanted] = [0, 0]
for (const folder of folders) {
  const name = path.basename(path.resolve(folder))
  const { planted, missed } = measure(folder)
  if (values.missed) for (const { file, line, code } of missed) console.log(`missed ${name}/${file}:${line} ${code}`)
  console.log(share(name, planted - missed.length, planted))
  allFound += planted - missed.length
  allPlanted += planted
}
if (folders.length > 1) console.log(share("all", allFound, allPlanted))
