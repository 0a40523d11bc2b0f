import { execFileSync, spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { expect, test } from "vitest"
import { MAX_FILE_BYTES } from "../../src/platform/file-reader.adapter.ts"
import { formats } from "../../src/report/formats.ts"
import { bin, effect3, env, project } from "../support/project.ts"
import { CLEAN, LOGS, THROWS } from "../support/sources.ts"

const manyFindings = (count, separator) =>
  `import { Effect } from "effect";export default Effect.gen(function* () {${`console.log(1);${separator}`.repeat(count)}})\n`

test("a file past a limit, or not text, is refused by name, and the others are still reported", () => {
  const deep = (code) => `${THROWS}export const deep = ${code}\n`
  const refused = {
    "binary.ts": [Buffer.from([0x47, 0, 0, 0x80, 0xff, 0, 0, 1, 2]), "binary data"],
    "brackets.ts": [deep(`${"[".repeat(50_000)}${"]".repeat(50_000)}`), "nested deeper"],
    "chain.ts": [deep(`a${".b()".repeat(50_000)}`), "nested deeper"],
    "curried.ts": [deep(`${"a => ".repeat(50_000)}a`), "nested deeper"],
    "elements.tsx": [deep(`${"<a>".repeat(20_000)}${"</a>".repeat(20_000)}`), "nested deeper"],
    "large.ts": [`${CLEAN}//${"-".repeat(MAX_FILE_BYTES)}`, "larger than the limit"],
    "quiet.ts": [`${CLEAN}const a = ${"(".repeat(5000)}1${")".repeat(5000)}`, "nested deeper"],
    "sum.ts": [deep(`a${"\n+ a".repeat(50_000)}`), "nested deeper"]
  }
  const files = Object.fromEntries(Object.entries(refused).map(([file, [content]]) => [file, content]))
  const { status, findings, skipped, stderr } = project({
    ...files,
    "within.ts": deep(`${"[".repeat(900)}${"]".repeat(900)}`)
  }).report()
  expect(status).toBe(2)
  expect(findings.map(({ file }) => file)).toEqual(["within.ts"])
  expect(skipped).toEqual(
    Object.entries(refused).map(([file, [, cause]]) => ({ file, reason: expect.stringContaining(cause) }))
  )
  expect(stderr.trimEnd().split("\n")).toHaveLength(skipped.length)
})

test("20,000 findings are reported, on as many lines or on one", () => {
  const { report, run } = project({
    ...effect3,
    "lines.ts": manyFindings(20_000, "\n"),
    "minified.js": manyFindings(20_000, "")
  })
  expect(report().summary.errors).toBe(40_000)
  const longest = run(["scan", "minified.js"])
    .stdout.split("\n")
    .reduce((most, line) => Math.max(most, line.length), 0)
  expect(longest).toBeLessThan(300)
})

test.each([
  ["a BOM", (text) => `\uFEFF${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["UTF-16 with no mark", (text) => Buffer.from(text, "utf16le")],
  ["a legacy code page", (text) => Buffer.from(text, "latin1")]
])("source, config and package.json saved with %s give the clean result", (_, save) => {
  const files = {
    ...effect3,
    "efflint.json": '{\n  // déjà vu\n  "rules": { "no-console-log": "warning" }\n}\n',
    "a.ts": `${LOGS.replace("greet", "salué")}// efflint-ignore no-console-log -- café\nconsole.log(1)\n`
  }
  const clean = project(files).report()
  expect(clean.findings).toMatchObject([{ line: 2, column: 28, severity: "warning" }])
  expect(project(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, save(text)]))).report()).toEqual(
    clean
  )
})

test("a file with a syntax error is scanned, and named", () => {
  const { findings, skipped, status } = project({ "a.ts": `${THROWS}const broken = f(1, ]] @@ ;\n` }).report()
  expect({ status, findings, skipped }).toMatchObject({
    status: 1,
    findings: [{ line: 3 }],
    skipped: [{ file: "a.ts", reason: expect.stringContaining("line 5") }]
  })
})

test.each([
  ["in git", (made) => made.commit()],
  ["outside git", (made) => made]
])("%s, symlink loops and a named pipe neither hang the run nor hide other files", (_, prepare) => {
  const made = project({ "src/a.ts": THROWS })
  fs.symlinkSync("..", made.at("src/up"))
  fs.symlinkSync("loop.ts", made.at("src/loop.ts"))
  prepare(made)
  execFileSync("mkfifo", [made.at("src/pipe.ts")])
  const { status, findings, skipped } = made.report(["scan", ".", "src/pipe.ts"])
  expect({ status, findings }).toMatchObject({ status: 2, findings: [{ file: "src/a.ts" }] })
  expect(skipped).toEqual([
    { file: "src/loop.ts", reason: "cannot read it: it is a loop of symbolic links" },
    { file: "src/pipe.ts", reason: "cannot read it: it is not a regular file" }
  ])
})

test.skipIf(process.getuid?.() === 0)("a file without permission to read is named", () => {
  const made = project({ "a.ts": THROWS, "b.ts": THROWS })
  fs.chmodSync(made.at("a.ts"), 0)
  expect(made.report()).toMatchObject({
    status: 2,
    findings: [{ file: "b.ts" }],
    skipped: [{ file: "a.ts", reason: "cannot read it: permission denied" }]
  })
})

test("a file that vanishes between being found and being read is named", () => {
  const remover =
    'const fs = require("fs"), { openSync } = fs\nfs.openSync = (file, ...rest) => (/a[.]ts$/.test(file) && fs.unlinkSync("b.ts"), openSync(file, ...rest))'
  const made = project({ "a.ts": THROWS, "b.ts": THROWS, ".hooks/remove.cjs": remover })
  const report = made.report(["scan"], { env: { NODE_OPTIONS: "--require ./.hooks/remove.cjs" } })
  expect(report).toMatchObject({
    status: 2,
    findings: [{ file: "a.ts" }],
    skipped: [{ file: "b.ts", reason: "cannot read it: no such file or folder" }]
  })
})

test.each(Object.keys(formats))("%s lets no control character of a name or of source through", (format) => {
  const hostile = "\x1b]0;x\x07\x9b2J\u202e"
  const { stdout, stderr } = project({
    [`a${hostile}\r.ts`]: LOGS.replace("hello", hostile),
    [`b${hostile}.ts`]: Buffer.alloc(64)
  }).run(["scan", "--format", format])
  expect(stdout).toContain("no-console-log")
  expect([...(stdout + stderr)].filter((character) => "\x1b\x07\x9b\u202e\r".includes(character))).toEqual([])
})

test("a reader that stops early gets no stack trace", () => {
  const { root } = project({ "a.ts": manyFindings(3000, "\n") })
  const piped = spawnSync("sh", ["-c", '"$0" "$1" scan | head -n 1', process.execPath, bin], {
    cwd: root,
    env,
    encoding: "utf8"
  })
  expect(piped).toMatchObject({ stdout: expect.stringMatching(/^a\.ts:1:\d+ error.*\n$/), stderr: "" })
})

test("Ctrl-C ends a run quietly, even one that waits for its reader", async () => {
  const { root } = project({ "a.ts": manyFindings(5000, "\n") })
  const child = spawn(process.execPath, [bin, "scan"], { cwd: root, env })
  const complaints = child.stderr.toArray()
  await once(child.stdout, "readable")
  child.kill("SIGINT")
  const [, signal] = await once(child, "exit")
  expect({ signal, complaints: await complaints }).toEqual({ signal: "SIGINT", complaints: [] })
})
