import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { generatedFiles } from "../../scripts/generated/index.ts"

const files = generatedFiles()

test("every generated file is as `npm run generate` writes it", () => {
  const stale = Object.keys(files).filter(
    (file) => !fs.existsSync(file) || fs.readFileSync(file, "utf8") !== files[file]
  )
  expect(stale).toEqual([])
})

test.each(["rules/generated", "docs/rules"])("%s holds nothing else", (folder) => {
  const present = fs
    .readdirSync(folder, { recursive: true })
    .map((file) => path.posix.join(folder, ...file.split(path.sep)))
  expect(present.filter((file) => fs.statSync(file).isFile() && !(file in files))).toEqual([])
})
