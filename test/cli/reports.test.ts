import { spawnSync } from "node:child_process"
import { expect, test } from "vitest"
import { bin, effect3, env, project } from "../support/project.ts"
import { THROWS } from "../support/sources.ts"

test("json has the promised fields, sorted, with columns in UTF-16 units", () => {
  const emoji = 'import { Effect } from "effect"\nexport const a = ["😀é", JSON.parse(text)]\n'
  const { run } = project({ ...effect3, "src/b.ts": THROWS, "src/a.ts": emoji })
  const { version, findings, skipped, summary } = JSON.parse(run(["scan", "--format", "json", ".."], { cwd: "src" }).stdout)
  expect({ version, skipped }).toEqual({ version: 1, skipped: [] })
  expect(summary).toMatchObject({ files: 2, errors: 2, warnings: 0 })
  expect(findings).toMatchObject([
    { rule: "no-json-parse-without-schema", severity: "error", file: "a.ts", line: 2, column: 26, endLine: 2, endColumn: 42, fix: null },
    { rule: "no-throw-in-effect", file: "b.ts", line: 3, column: 3, message: expect.stringContaining("yield*") }
  ])
})

test("compact gives one line a finding", () => {
  const { stdout } = project({ "a.ts": THROWS, "b.ts": THROWS }).run(["scan", "--format", "compact"])
  expect(stdout).toMatch(/^a\.ts:3:3: error no-throw-in-effect: .+\nb\.ts:3:3: .+\n$/)
})

test("pretty frames each finding, and gives a rule's reason once", () => {
  const { run } = project({ "a.ts": THROWS, "b.ts": THROWS })
  const { stdout } = run(["scan"])
  expect(stdout.match(/3 \| throw problem\n +\| \^{13}\n/g)).toHaveLength(2)
  const [, reason] = /\n +2 {2}no-throw-in-effect\n +(.+)/.exec(stdout)
  expect(stdout.split(reason)).toHaveLength(2)
  expect(stdout).toContain("2 errors in 2 files")
  expect(stdout).not.toContain("\x1b")
})

const hasPty = spawnSync("script", ["--version"]).status === 0

test.runIf(hasPty)("a terminal gets colour, except under NO_COLOR", () => {
  const { root } = project({ "a.ts": THROWS })
  const atTerminal = (more) =>
    spawnSync("script", ["-qc", `"${process.execPath}" "${bin}" scan`, "/dev/null"], { cwd: root, env: { ...env, TERM: "xterm", ...more }, encoding: "utf8" }).stdout
  expect(atTerminal({})).toContain("\x1b[31merror")
  expect(atTerminal({ NO_COLOR: "1" })).toContain(" error no-throw-in-effect")
})
