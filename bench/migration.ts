// How many of the compiler's errors `migrate` removes. It works on a copy, which `--keep` leaves in a new folder.
//
//     npm run build && npx tsx bench/migration.ts <project> <node_modules with Effect 4> [tsconfig] [--keep <folder>]
import * as fs from "node:fs"
import * as path from "node:path"
import { parseArgs } from "node:util"
import { efflint, makeScratch, quit, REPOSITORY, run } from "./measure.ts"

const { positionals, values } = parseArgs({ allowPositionals: true, options: { keep: { type: "string" } } })
const [project, modules, tsconfig = "tsconfig.json"] = positionals
if (project === undefined || modules === undefined) quit("Name a project, and a node_modules that has Effect 4.")

const scratch = makeScratch()
const copy = path.resolve(values.keep ?? path.join(scratch, "project"))
if (fs.existsSync(copy)) quit(`${copy} exists already.`)
fs.cpSync(project, copy, { recursive: true, filter: (file) => !/[\\/](?:node_modules|\.git)$/.test(file) })
const sources = fs.readdirSync(copy, { recursive: true, encoding: "utf8" }).filter((name) => /\.[cm]?tsx?$/.test(name))

const SILENCER = /@ts-(?:ignore|nocheck|expect-error)|\bas (?!const\b)(?:any|never|unknown)\b|[:<,] ?any\b/g
const silencers = (): number =>
  sources.flatMap((name) => fs.readFileSync(path.join(copy, name), "utf8").match(SILENCER) ?? []).length

/** The link is there only for the compiler, so that `migrate` sees nothing installed. */
function errors(): Array<string> {
  const link = path.join(copy, "node_modules")
  fs.symlinkSync(path.resolve(modules as string), link, "junction")
  const tsc = path.join(REPOSITORY, "node_modules/typescript/bin/tsc")
  const argv = [process.execPath, tsc, "-p", tsconfig, "--noEmit", "--pretty", "false"]
  const found = run({ argv, cwd: copy, accepted: [0, 1, 2] }).stdout.split(/\n(?=\S)/)
  fs.unlinkSync(link)
  // With one of these, the compiler checks no types.
  const fatal = found.find((error) => /^(?:\S+\.json\S* )?error TS/.test(error))
  return fatal === undefined ? found.filter((error) => error.includes(": error TS")) : quit(fatal)
}

const [before, silencersBefore] = [errors().length, silencers()]
run(efflint(copy, "migrate", "--allow-dirty"))
const left = errors()
console.log(left.join("\n"))
console.log(`\n${before} errors before, ${left.length} after: ${(100 - (100 * left.length) / before).toFixed(1)}% gone`)
console.log(`${silencers() - silencersBefore} more of any, casts that hide a type, and @ts- comments`)
