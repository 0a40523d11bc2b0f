import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { formattersFor } from "../../src/fix/format/formatters.ts"
import { workingTreeReader } from "../../src/platform/file-reader.adapter.ts"
import { effect3, project, repository } from "../support/project.ts"

const logs = (log) => `import { Effect } from "effect"\n\nexport const main = Effect.gen(function* () {\n  ${log}\n})\n`
const DROPPED = logs(`Effect.log("A line that just fits the width", 1)`)
const FIXED = DROPPED.replace("Effect.log", "yield* Effect.log")
const WRAPPED = logs(`yield* Effect.log(\n    "A line that just fits the width",\n    1,\n  )`)
const UNTIDY = "const  untidy = 1\n"

function withOxfmt(files) {
  const config = { semi: false, printWidth: 52, ignorePatterns: ["src/ignored.ts"] }
  const made = project({
    ...effect3,
    ".gitignore": "node_modules\n",
    ".oxfmtrc.json": JSON.stringify(config),
    ...files
  })
  fs.mkdirSync(made.at("node_modules"))
  fs.symlinkSync(path.join(repository, "node_modules/oxfmt"), made.at("node_modules/oxfmt"))
  return made
}

/** A project whose prettier is this script, which has its input as `text`. */
const withPrettier = (script) =>
  project({
    ...effect3,
    ".prettierrc": "{}",
    "node_modules/prettier/package.json": `{ "bin": "./bin.cjs" }`,
    "node_modules/prettier/bin.cjs": `const fs = require("fs"), text = fs.readFileSync(0, "utf8")\n${script}`,
    "src/a.ts": DROPPED
  })

test("a new file and one that passed the formatter pass it, and the others keep their layout", () => {
  const made = withOxfmt({
    "src/a.ts": DROPPED,
    "src/ignored.ts": DROPPED,
    "src/untidy.ts": DROPPED + UNTIDY,
    "src/moves.ts": `import { Data } from "effect"\n\nclass Gone12 extends Data.TaggedError("Gone12") {}\n\nexport const gone = new Gone12()\n${UNTIDY}`
  })
  expect(made.run(["fix", "--dry-run", "src/a.ts"]).stdout).toContain("+  yield* Effect.log(\n")
  expect(made.report(["fix"])).toMatchObject({ status: 0, skipped: [] })
  expect(["a", "ignored", "untidy"].map((name) => made.read(`src/${name}.ts`))).toEqual([
    WRAPPED,
    FIXED,
    FIXED + UNTIDY
  ])
  expect(made.read("src/errors.ts")).toContain(`Data.TaggedError(\n  "Gone12",\n) {}`)
})

test("a file ends as the formatter would leave it, where that takes two passes", () => {
  const made = withPrettier(`process.stdout.write(text.replace(/yield\\* {1,2}(?! )/, "$& "))`)
  made.run(["fix"])
  expect(made.read("src/a.ts")).toBe(FIXED.replace("yield* ", "yield*   "))
})

test("--staged stages the formatted text", () => {
  const made = withOxfmt({}).commit().write({ "src/a.ts": DROPPED })
  made.git("add", "src")
  made.run(["fix", "--staged"])
  expect([made.git("show", ":src/a.ts"), made.read("src/a.ts")]).toEqual([WRAPPED, WRAPPED])
})

test.each([
  ["fails", `console.error("no such plugin"); process.exit(2)`, "prettier failed: no such plugin"],
  ["drops code", `process.stdout.write(text.includes("yield") ? "" : text)`, "changed more than its layout"],
  ["breaks the syntax", `process.stdout.write(text.replace("yield*", "yield*)"))`, "changed more than its layout"]
])("a formatter that %s loses nothing, and is reported", (_, script, reason) => {
  const made = withPrettier(script)
  expect(made.report(["fix"])).toMatchObject({ status: 0, skipped: [{ reason: expect.stringContaining(reason) }] })
  expect(made.read("src/a.ts")).toBe(FIXED)
})

test("only fix runs the formatter, and a flag or the config stops that", () => {
  const made = withPrettier(`fs.writeFileSync("ran", ""); process.stdout.write(text)`)
  const ran = (args, files = {}) => {
    made.write({ "src/a.ts": DROPPED, ...files }).run(args, { input: DROPPED })
    return made.exists("ran")
  }
  expect(ran(["scan"])).toBe(false)
  expect(ran(["fix", "--stdin-filename", "src/a.ts"])).toBe(false)
  expect(ran(["fix", "--no-formatter"])).toBe(false)
  expect(ran(["fix"], { "efflint.json": `{ "formatter": false }` })).toBe(false)
  expect(ran(["fix"], { "efflint.json": "{}" })).toBe(true)
})

test("a formatter must be both set up and installed", () => {
  const names = (files) => formattersFor(workingTreeReader, project(files).at("app/src")).map(({ name }) => name)
  const installed = Object.fromEntries(["prettier", "biome", "dprint"].map((name) => [`node_modules/.bin/${name}`, ""]))
  const listed = { "package.json": `{ "devDependencies": { "prettier": "3" } }` }
  expect(names(installed)).toEqual([])
  expect(names({ "biome.json": "{}" })).toEqual([])
  expect(names({ ...installed, ...listed })).toEqual(["prettier"])
  expect(names({ ...installed, ...listed, "app/biome.jsonc": "{}" })).toEqual(["biome"])
  expect(names({ ...installed, ".dprint.json": "{}" })).toEqual(["dprint"])
})
