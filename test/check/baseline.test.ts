import * as fs from "node:fs"
import { expect, test } from "vitest"
import { effect3, project } from "../support/project.ts"
import { bad, good, program } from "./support.ts"

const FILE = "efflint-baseline.json"
const IMPORT = 'import { Effect } from "effect"\n'
const fn = (name, ...body) => `export function ${name}() {\n${body.map((line) => `  ${line}\n`).join("")}}\n`
const listed = (repo) =>
  Object.entries(JSON.parse(repo.read(FILE)).files).flatMap(([file, entries]) =>
    entries.map(({ rule }) => `${file} ${rule}`)
  )

function accepted(files) {
  const repo = project({ ...effect3, "efflint.json": "{}", ...files })
  expect(repo.run(["baseline"]).status).toBe(0)
  return repo
}

test("accepts today's findings, says so, and holds while code moves and is reformatted", () => {
  const repo = accepted({
    "src/a.ts": IMPORT + fn("one", 'console.log("one", [1, 2])') + fn("two", "return JSON.parse(text)")
  })
  const stored = repo.read(FILE)
  expect(repo.run(["scan"])).toMatchObject({
    status: 0,
    stdout: "No new findings in 1 file. The baseline accepted 2 findings.\n"
  })
  repo.write({
    "src/a.ts":
      IMPORT + fn("two", "return JSON.parse(", "text,", ");") + fn("one", "first();", "console.log('one', [1,2]);")
  })
  expect(repo.report(["scan"], { cwd: "src" })).toMatchObject({ status: 0, findings: [], summary: { accepted: 2 } })
  expect(repo.run(["baseline"]).stdout).toBe(`${FILE} accepts 2 findings: 0 added, 0 removed.\n`)
  expect(repo.read(FILE)).toBe(stored)
})

test("names a new finding exactly, when it replaces an old one or is its twin", () => {
  const log = 'console.log("same")'
  const old = IMPORT + fn("old", "first()", log, "second()")
  const repo = accepted({
    "replaced.ts": old.replace("same", "first"),
    "above.ts": old,
    "within.ts": old,
    "below.ts": old
  })
  repo.write({
    "replaced.ts": old.replace("same", "other"),
    "above.ts": IMPORT + fn("fresh", log) + fn("old", "first()", log, "second()"),
    "within.ts": IMPORT + fn("old", log, "first()", log, "second()"),
    "below.ts": IMPORT + fn("old", "first()", log, "second()", log)
  })
  expect(repo.findings()).toEqual(
    ["above.ts:3", "below.ts:6", "replaced.ts:4", "within.ts:3"].map((place) => `${place} no-console-log`)
  )
})

test("follows code to another file, but not a copy of it, on a run of one file too", () => {
  const [one, two] = [fn("one", 'console.log("one")'), fn("two", 'console.log("two")')]
  const repo = accepted({ "a.ts": IMPORT + one + two, "old.ts": bad })
  fs.renameSync(repo.at("old.ts"), repo.at("renamed.ts"))
  repo.write({ "a.ts": IMPORT + two, "b.ts": IMPORT + one + two })
  expect(repo.findings()).toEqual(["b.ts:6 no-console-log"])
  expect(repo.findings(["scan", "b.ts", "renamed.ts"])).toEqual(["b.ts:6 no-console-log"])
  expect(repo.run(["baseline", "--prune"]).stdout).toBe(
    `${FILE} accepts 3 findings: 0 added, 0 removed. 1 new finding is not accepted.\n`
  )
  expect(listed(repo)).toEqual(["a.ts", "b.ts", "renamed.ts"].map((file) => `${file} no-console-log`))
})

test("--prune only shrinks it, and a run on some paths or rules keeps the other entries", () => {
  const both = program('console.log("a")', "const data = JSON.parse(text)")
  const repo = accepted({ "a/x.ts": both, "b/x.ts": both, "b/gone.ts": bad, "binary.ts": bad })
  repo.write({
    "a/x.ts": good,
    "b/x.ts": good,
    "a/new.ts": program('console.log("new")'),
    "binary.ts": Buffer.alloc(64)
  })
  fs.rmSync(repo.at("b/gone.ts"))
  repo.run(["baseline", "--prune", "a", "--rule", "no-console-log"])
  const parse = "no-json-parse-without-schema"
  expect(listed(repo)).toEqual([
    `a/x.ts ${parse}`,
    "b/gone.ts no-console-log",
    "b/x.ts no-console-log",
    `b/x.ts ${parse}`,
    "binary.ts no-console-log"
  ])
  repo.run(["baseline"], { cwd: "b" })
  expect(listed(repo)).toEqual([`a/x.ts ${parse}`, "binary.ts no-console-log"])
  expect(repo.run(["baseline", "--prune"])).toMatchObject({ status: 2, stderr: expect.stringContaining("binary.ts") })
  expect(listed(repo)).toEqual(["binary.ts no-console-log"])
})

test("branches that prune different files merge, and --staged reads the staged baseline", () => {
  const repo = accepted(
    Object.fromEntries(["a", "b", "c", "d"].map((name) => [`${name}.ts`, program(`console.log("${name}")`)]))
  ).commit()
  for (const name of ["a", "c"]) {
    repo.git("checkout", "-b", name, "main")
    repo.write({ [`${name}.ts`]: good }).run(["baseline", "--prune"])
    repo.commit()
  }
  repo.git("merge", "a", "-m", "merge")
  expect(listed(repo)).toEqual(["b.ts no-console-log", "d.ts no-console-log"])
  repo.write({ "e.ts": bad }).git("add", "e.ts")
  repo.run(["baseline"])
  expect(repo.run(["scan", "--staged"]).status).toBe(1)
  repo.git("add", FILE)
  expect(repo.run(["scan", "--staged"]).status).toBe(0)
})

test("--staged says so when the baseline was never staged", () => {
  const repo = project({ ...effect3 })
    .commit()
    .write({ "a.ts": bad })
  repo.git("add", "a.ts")
  repo.run(["baseline"])
  expect(repo.run(["scan", "--staged"])).toMatchObject({
    status: 1,
    stderr: `efflint: ${FILE} is not staged, so it was not used.\n`
  })
})

test.each([
  ['{\n<<<<<<< ours\n"version": 1\n=======\n>>>>>>> theirs\n}', ":2: it holds a merge conflict"],
  ['{ "version": 2, "other": [] }', ":1: it has version 2"],
  ['{ "version": 1,\n"files": { "a.ts": [{ "rule": 7 }] } }', ":2: "],
  ["", ":1: not valid JSON: the file is empty"]
])("refuses a bad file by name and leaves it alone: %j", (text, reason) => {
  const repo = project({ ...effect3, "a.ts": good, [FILE]: text })
  for (const command of ["scan", "baseline"]) {
    expect(repo.run([command])).toMatchObject({ status: 2, stderr: expect.stringContaining(FILE + reason) })
  }
  expect(repo.read(FILE)).toBe(text)
})

test("reads UTF-16 with CRLF, and writes it back so", () => {
  const repo = accepted({ "é.ts": bad })
  repo.write({ [FILE]: Buffer.from(`\uFEFF${repo.read(FILE).replaceAll("\n", "\r\n")}`, "utf16le"), "b.ts": bad })
  expect(repo.findings()).toEqual(["b.ts:3 no-console-log"])
  repo.run(["baseline"])
  expect(fs.readFileSync(repo.at(FILE), "utf16le")).toMatch(/^\uFEFF\{\r\n[^]*"b\.ts"[^]*"é\.ts"/)
})

test("a new file is laid out as a formatter would, and one with an entry a line stays so", () => {
  const repo = accepted({ "package.json": '{\n\t"name": "shop"\n}\n', "a.ts": bad })
  const stored = JSON.parse(repo.read(FILE))
  expect(repo.read(FILE)).toBe(`${JSON.stringify(stored, null, "\t")}\n`)

  const [{ code, near }] = stored.files["a.ts"]
  const block = (file) =>
    `    "${file}": [\n      { "rule": "no-console-log", "in": "run", "code": "${code}", "near": "${near}" }\n    ]`
  const compact = (...files) => `{\n  "version": 1,\n  "files": {\n${files.map(block).join(",\n")}\n  }\n}\n`
  repo.write({ [FILE]: compact("a.ts"), "b.ts": bad }).run(["baseline"])
  expect(repo.read(FILE)).toBe(compact("a.ts", "b.ts"))
})

test("each project of a monorepo keeps its own", () => {
  const repo = accepted({
    "a.ts": bad,
    "inner/efflint.json": "{}",
    "inner/b.ts": bad,
    "clean/efflint.json": "{}",
    "clean/c.ts": good
  })
  expect(listed(repo)).toEqual(["a.ts no-console-log"])
  expect([repo.exists(`inner/${FILE}`), repo.exists(`clean/${FILE}`)]).toEqual([true, false])
  expect(repo.report().summary.accepted).toBe(2)
})
