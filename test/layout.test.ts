import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"

/** The table in CLAUDE.md is the layout: a row for each layer, from the top, with its folders in the first column. */
const rows = /^## Layout$[^]*?^## /m
  .exec(fs.readFileSync("CLAUDE.md", "utf8"))[0]
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .map((line) => [...line.split("|")[1].matchAll(/`([\w-]+)`/g)].map(([, folder]) => folder))

const rowOf = (folder) => rows.findIndex((row) => row.includes(folder))

const files = fs
  .readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts") && file.includes(path.sep))

function upwardImports(file, text) {
  const [own] = file.split(path.sep)
  return [...text.matchAll(/(?:from |import\(|import )"(\.[^"]+\.ts)"/g)].flatMap(([, specifier]) => {
    const [other] = path.join(path.dirname(file), specifier).split(path.sep)
    return other === own || rowOf(other) > rowOf(own) ? [] : [`${file} imports ${specifier}`]
  })
}

test("every folder of src has a row", () => {
  expect(files.map((file) => file.split(path.sep)[0]).filter((folder) => rowOf(folder) < 0)).toEqual([])
})

test("a folder imports only from the rows below its own", () => {
  expect(files.flatMap((file) => upwardImports(file, fs.readFileSync(path.join("src", file), "utf8")))).toEqual([])
})

test("an import that points up or sideways is caught", () => {
  const imports = (from, to) => upwardImports(path.join(from, "a.ts"), `import type { B } from "../${to}/b.ts"`)
  expect(
    [imports("scan", "fix"), imports("baseline", "drift"), imports("fix", "scan")].map(({ length }) => length)
  ).toEqual([1, 1, 0])
})
