// Writes every file that is derived from the rules or the config's schema. A test fails when one is out of date.
import * as fs from "node:fs"
import * as path from "node:path"
import { generatedFiles } from "./generated/index.ts"

const files = generatedFiles()
fs.rmSync("rules/generated", { recursive: true, force: true })
for (const [file, text] of Object.entries(files)) {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, text)
}
