import * as Effect from "effect/Effect"
import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import * as fs from "node:fs"
import { describe, expect, test } from "vitest"
import { store } from "../../src/fix/store.ts"
import { DiskLive, readText } from "../../src/platform/disk.adapter.ts"
import { bin, effect3, env, project } from "../support/project.ts"
import { gen } from "./support.ts"

const LOGS = gen(`Effect.log("café")`)
const logged = (text) => text.replaceAll("Effect.log", "yield* Effect.log")
const moves = (name) =>
  gen(`return yield* new ${name}()`, `export class ${name} extends Data.TaggedError("${name}") {}`, "Data, Effect")
const BARE = gen(`return yield* Effect.fail(new Error("Disk is missing"))`)

/** The same text in each form that a file may be saved in. */
const saved = (text) => ({
  "src/plain.ts": Buffer.from(text),
  "src/crlf.ts": Buffer.from(text.replaceAll("\n", "\r\n")),
  "src/mixed.ts": Buffer.from(text.replace("\n", "\r\n")),
  "src/bom.ts": Buffer.from(`\uFEFF${text}`),
  "src/unended.ts": Buffer.from(text.trimEnd()),
  "src/latin1.ts": Buffer.from(text, "latin1"),
  "src/utf16.ts": Buffer.from(`\uFEFF${text}`, "utf16le"),
  "src/utf16be.ts": Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  'src/odd näme "$(x)".ts': Buffer.from(text)
})
const bytesOf = (made, files) =>
  Object.fromEntries(Object.keys(files).map((file) => [file, fs.readFileSync(made.at(file))]))

test("says what it changed, what remains, and what --unsafe would add", () => {
  const made = project({ ...effect3, "src/a.ts": LOGS, "src/b.ts": BARE })
  const first = made.run(["fix"])
  expect(first.stdout).toContain("src/a.ts: no-floating-effect\nMade 1 fix in 1 file.")
  expect(first.stdout).toContain('"efflint fix --unsafe" repairs 1.')
  expect([first.status, made.read("src/b.ts")]).toEqual([1, BARE])

  const second = made.report(["fix", "--unsafe"])
  expect(second).toMatchObject({ status: 0, findings: [], stderr: expect.stringContaining("src/errors.ts: new file") })
})

test("keeps encodings, line ends, modes and symlinks", () => {
  const made = project({ ...effect3, ...saved(LOGS), "shared/real.ts": LOGS })
  fs.chmodSync(made.at("src/plain.ts"), 0o751)
  fs.symlinkSync("../shared/real.ts", made.at("src/link.ts"))
  expect(made.run(["fix", "src"]).status).toBe(0)
  expect(bytesOf(made, saved(LOGS))).toEqual(saved(logged(LOGS)))
  expect(fs.statSync(made.at("src/plain.ts")).mode & 0o777).toBe(0o751)
  expect([fs.readlinkSync(made.at("src/link.ts")), made.read("shared/real.ts")]).toEqual([
    "../shared/real.ts",
    logged(LOGS)
  ])
  expect(fs.readdirSync(made.at("src"))).toHaveLength(Object.keys(saved("")).length + 1)
})

test("moves the bytes of a legacy code page as they are, or not at all", () => {
  const legacy = Buffer.from(moves("A").replace("export class", "// café\nexport class"), "latin1")
  const made = project({
    ...effect3,
    "new/a.ts": legacy,
    "old/a.ts": legacy,
    "old/errors.ts": "export const sign = '€'\n"
  })
  expect(made.run(["fix"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("old/errors.ts: its encoding differs")
  })
  expect(fs.readFileSync(made.at("new/errors.ts"), "latin1")).toContain("// café")
  expect(fs.readFileSync(made.at("old/a.ts"))).toEqual(legacy)
})

test("leaves suppressed findings alone", () => {
  const text = gen(`// efflint-ignore no-console-log -- the program's output\nconsole.log(1)\nconsole.info(2)`)
  const made = project({ ...effect3, "src/a.ts": text })
  expect(made.run(["fix", "--unsafe"]).status).toBe(0)
  expect(made.read("src/a.ts")).toBe(text.replace("console.info", "yield* Effect.logInfo"))
})

test("finishes across files in one run", () => {
  const made = project({
    ...effect3,
    "src/a.ts": gen(`return yield* Effect.fail(new A("a"))`, "class A extends Error {}"),
    "src/b.ts": moves("B"),
    "src/errors.ts": "export class Old extends Error {}\n"
  })
  expect(made.run(["fix", "--unsafe"]).status).toBe(0)
  expect(made.read("src/errors.ts").match(/Data\.TaggedError/g)).toHaveLength(3)
})

describe("--dry-run", () => {
  test.each([".", "src"])("prints from %s a patch that makes the same change as fix", (cwd) => {
    const many = gen("console.log(1)\n".repeat(600)).trimEnd()
    const files = { ...effect3, ...saved(LOGS), "src/many.ts": many, "src/a.ts": moves("A"), "src/b.ts": moves("B") }
    const [patched, fixed] = [project(files).commit(), project(files).commit()]
    const { stdout, stderr, status } = spawnSync(process.execPath, [bin, "fix", "--dry-run"], {
      cwd: patched.at(cwd),
      env
    })
    expect([status, patched.git("status", "--porcelain")]).toEqual([1, ""])
    expect(String(stderr)).toContain("Nothing was written.")
    expect(spawnSync("git", ["apply"], { cwd: patched.at(cwd), env, input: stdout }).status).toBe(0)
    fixed.run(["fix"])
    const all = { ...files, "src/errors.ts": "" }
    expect(bytesOf(patched, all)).toEqual(bytesOf(fixed, all))
  })

  test("keeps stdout for the report in a format that programs read", () => {
    const report = project({ ...effect3, "src/a.ts": LOGS, "src/b.ts": BARE }).report(["fix", "--dry-run"])
    expect(report.findings.map(({ fix }) => fix)).toEqual(["safe", "unsafe"])
    expect(report.stderr).toMatch(/^diff --git[^]*With --unsafe it would fix 1 more/)
  })
})

test("--stdin-filename prints the fixed text, and touches no file", () => {
  const made = project(effect3)
  const input = `\uFEFF${moves("A").replace("  return", "  console.log(1)\n  return")}`
  const { stdout, stderr, status } = made.run(["fix", "--stdin-filename", "src/a.ts"], { input })
  expect([stdout, status, made.exists("src")]).toEqual([logged(input), 1, false])
  expect(stderr).toContain("tagged-error-location")
})

describe("a file that cannot be written", () => {
  test.each(["src/a.ts", "src/errors.ts"])("is named, and no code moves: %s", (locked) => {
    const files = { "src/a.ts": moves("A"), "src/errors.ts": "export {}\n" }
    const made = project({ ...effect3, ...files, "src/z.ts": LOGS })
    fs.chmodSync(made.at(locked), 0o444)
    expect(made.run(["fix"])).toMatchObject({
      status: 2,
      stderr: `efflint: ${locked}: cannot write it: it is read-only\n`
    })
    expect(Object.keys(files).map(made.read)).toEqual(Object.values(files))
    expect(made.read("src/z.ts")).toBe(logged(LOGS))
  })

  test.each(["a.ts", "errors.ts"])("because it changed since it was read keeps that change: %s", async (changed) => {
    const made = project({ "a.ts": "class", "errors.ts": "errors" })
    const [origin, errors] = [made.at("a.ts"), made.at("errors.ts")]
    const failure = await Effect.gen(function* () {
      const read = new Map([
        [origin, yield* readText(origin)],
        [errors, yield* readText(errors)]
      ])
      made.write({ [changed]: "edited" })
      return yield* Effect.flip(
        store(
          origin,
          new Map([
            [errors, "errors class"],
            [origin, ""]
          ]),
          read
        )
      )
    }).pipe(Effect.provide(DiskLive), Effect.runPromise)
    expect(failure).toMatchObject({ file: made.at(changed), reason: expect.stringContaining("it changed") })
    expect({ "a.ts": made.read("a.ts"), "errors.ts": made.read("errors.ts") }).toEqual({
      "a.ts": "class",
      "errors.ts": "errors",
      [changed]: "edited"
    })
  })
})

test.skipIf(process.platform === "win32")("Ctrl-C stops it between files, with each class in one place", async () => {
  const names = Array.from({ length: 300 }, (_, index) => `E${index}`)
  const made = project({ ...effect3, ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, moves(name)])) })
  const watcher = fs.watch(made.at("src"))
  const child = spawn(process.execPath, [bin, "fix"], { cwd: made.root, env, stdio: "ignore" })
  await once(watcher, "change")
  watcher.close()
  child.kill("SIGINT")
  expect(await once(child, "exit")).toEqual([130, null])
  const all = fs
    .readdirSync(made.at("src"))
    .map((file) => made.read(`src/${file}`))
    .join("")
  expect(all.match(/(?<=class )E\d+/g).sort()).toEqual(names.sort())
})
