// Prints how the model's kinds compare with the compiler's types. See docs/accuracy.md.
import * as fs from "node:fs"
import * as path from "node:path"
import { compareKinds } from "./compiler-kinds.ts"

const [version, tsconfig, folder, flag] = process.argv.slice(2)
if ((version !== "3" && version !== "4") || !tsconfig || !folder || !fs.existsSync(tsconfig)) {
  console.error("Usage: npx tsx bench/kinds.ts <3|4> <tsconfig.json> <folder> [--missed]")
  process.exit(2)
}

const { effects, missed, wrong } = compareKinds(
  fs.realpathSync(tsconfig),
  fs.realpathSync(path.resolve(folder)),
  version
)
if (flag === "--missed") for (const line of missed) console.log(`missed ${line}`)
for (const line of wrong) console.log(line)
console.log(
  `Of ${effects} calls that give an Effect, the model knows ${effects - missed.length}. It gives ${wrong.length} calls a wrong kind.`
)
process.exit(wrong.length > 0 || effects === 0 ? 1 : 0)
