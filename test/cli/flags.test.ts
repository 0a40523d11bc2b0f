import { spawn } from "node:child_process"
import * as fs from "node:fs"
import { expect, onTestFinished, test, vi } from "vitest"
import { bin, effect3, env, project } from "../support/project.ts"
import { CLEAN, FLOATS, THROWS } from "../support/sources.ts"

const LOGS = 'import { Effect } from "effect"\nexport const run = Effect.gen(function* () {\n  console.log("hi")\n})\n'
const throwsWarn = { "efflint.json": '{ "rules": { "no-throw-in-effect": "warning" } }' }

test("--fix repairs, and check then still judges the docs", () => {
  const made = project({ ...effect3, "a.ts": LOGS, "a.md": "About a.\n" }).commit()
  made.run(["drift", "link", "a.md", "a.ts"])
  expect(made.findings(["--fix", "--unsafe"])).toEqual(["a.md:1 doc-drift"])
  expect(made.read("a.ts")).toContain('yield* Effect.log("hi")')
  made.write({ "b.ts": FLOATS })
  expect(made.findings(["scan", "--fix", "--unsafe"])).toEqual([])
})

test.each([[[]], [["check"]], [["scan"]]])("%j --fix makes the safe fixes, and no others", (command) => {
  const made = project({ ...effect3, "safe.ts": FLOATS.replace("sleep", "log"), "unsafe.ts": LOGS })
  expect(made.run([...command, "--fix", "safe.ts"]).status).toBe(0)
  expect(made.read("safe.ts")).toContain("yield* Effect.log(1)")
  expect([made.run([...command, "--fix"]).status, made.read("unsafe.ts")]).toEqual([1, LOGS])
})

test("--quiet hides warnings, says so, and still counts them", () => {
  const { run, report } = project({ ...throwsWarn, "warns.ts": THROWS, "fails.ts": FLOATS })
  expect(report(["scan", "--quiet"])).toMatchObject({
    findings: [{ file: "fails.ts" }],
    summary: { hiddenWarnings: 1 }
  })
  expect(run(["scan", "--quiet", "warns.ts", "--max-warnings", "0"])).toMatchObject({
    status: 1,
    stdout: "No errors in 1 file. --quiet hides 1 warning.\n"
  })
})

test("--output-file takes the report without colour, and leaves the verdict on stderr", () => {
  const made = project({ "a.ts": THROWS }).commit()
  const run = made.run(["scan", "-o", "out/report.txt"], { env: { FORCE_COLOR: "1" } })
  expect(run).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(/1 error .* out\/report\.txt/) })
  expect(made.read("out/report.txt")).toBe(made.run(["scan"]).stdout)
  expect(made.run(["scan", "-o", "out"])).toMatchObject({ status: 2, stderr: expect.stringContaining("is a folder") })
})

test("--no-baseline reports what the baseline accepts", () => {
  const { run, findings } = project({ "a.ts": THROWS })
  run(["baseline"])
  expect([findings(["scan"]), findings(["scan", "--no-baseline"])]).toEqual([[], ["a.ts:3 no-throw-in-effect"]])
})

test("--statistics counts by rule, the bugs first", () => {
  const { run, report } = project({ "a.ts": THROWS, "b.ts": THROWS, "c.ts": FLOATS })
  expect(run(["scan", "--statistics"]).stdout).toMatch(
    /^COUNT.*\n +1 +no-floating-effect +bug .*\n +2 +no-throw-in-effect +convention .*\n\n3 errors/
  )
  expect(report(["scan", "--statistics"])).toMatchObject({
    status: 1,
    statistics: [
      { rule: "no-floating-effect", count: 1, files: 1 },
      { rule: "no-throw-in-effect", count: 2, files: 2 }
    ]
  })
})

test("--print-config gives the settings of a path", () => {
  const config = { preset: "bugs", ignore: ["old/"], overrides: [{ files: ["core/"], preset: "strict" }] }
  const { run } = project({ ...effect3, "efflint.json": JSON.stringify(config) })
  const printed = (...paths) => JSON.parse(run(["--print-config", ...paths]).stdout)
  expect(printed()).toMatchObject({
    configFiles: ["efflint.json"],
    preset: "bugs",
    effectVersion: "3",
    rules: { "no-floating-effect": "error", "no-try-catch": "off" }
  })
  expect(printed("core/a.test.ts")).toMatchObject({ preset: "strict", role: "test", ignored: false })
  expect(printed("old/a.ts").ignored).toBe(true)
})

test("a word that is no path is a glob", () => {
  const files = ["app/(shop)/[id]/a.ts", "app/shop/i/a.ts", "app/b.mts", "lib/x/src/c.ts", "lib/x/d.ts", "e.ts"]
  const made = project(Object.fromEntries(files.map((file) => [file, THROWS])))
  const named = (...words) => made.report(["scan", ...words]).findings.map(({ file }) => file)
  expect(named("*.ts")).toEqual(["e.ts"])
  expect(named("**/(shop)/[id]/*.ts")).toEqual(["app/(shop)/[id]/a.ts"])
  expect(named("lib/*/src", "app/*.{mts,cts}")).toEqual(["app/b.mts", "lib/x/src/c.ts"])
  expect(named("!app", "!**/src/**")).toEqual(["e.ts", "lib/x/d.ts"])

  made.git("init", "--quiet")
  made.git("add", "lib")
  fs.rmSync(made.at("lib/x/d.ts"))
  expect(named("--staged", "lib/*/*.ts")).toEqual(["lib/x/d.ts"])
})

test("--watch runs again for an edit, a new folder and a changed config, and outlasts a broken one", async () => {
  const made = project({ "src/a.ts": CLEAN }).commit()
  const child = spawn(process.execPath, [bin, "scan", "--watch", "--format", "compact"], { cwd: made.root, env })
  onTestFinished(() => void child.kill())
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
  const after = async (files, expected) => {
    made.write(files)
    await vi.waitFor(() => expect(output).toContain(expected), { timeout: 20_000 })
    output = ""
  }
  await after({}, "Watching for changes")
  await after({ "src/a.ts": THROWS }, "src/a.ts:3:3: error")
  await after({ "src/new/deep/b.ts": THROWS }, "src/new/deep/b.ts:3:3: error")
  await after({ "src/new/deep/b.ts": FLOATS }, "no-floating-effect")
  await after({ "efflint.json": "{" }, "not valid JSON")
  await after(throwsWarn, "src/a.ts:3:3: warning")
})
