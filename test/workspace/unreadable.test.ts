import { execFileSync, spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { describe, expect, onTestFinished, test } from "vitest"
import { bin, effect3, env, project } from "../support/project.ts"
import { THROWS } from "../support/sources.ts"

// Root may read anything, so under root the CLI runs without the two capabilities that allow it.
const UNPRIVILEGED = process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : []
const [command, ...lead] = [...UNPRIVILEGED, process.execPath]
const hasPermissions = process.platform !== "win32" && spawnSync(command, [...lead, "--version"]).status === 0

function reportWithout(made, locked, args = ["check"]) {
  for (const file of locked) fs.chmodSync(made.at(file), 0)
  const run = spawnSync(command, [...lead, bin, ...args, "--format", "json"], { cwd: made.root, env, encoding: "utf8" })
  for (const file of locked) fs.chmodSync(made.at(file), 0o755)
  if (run.stdout === "") throw new Error(run.stderr)
  const { findings, skipped } = JSON.parse(run.stdout)
  return {
    status: run.status,
    found: findings.map(({ file }) => file),
    skipped: skipped.map(({ file, reason }) => `${file}: ${reason}`)
  }
}

const denied = (file) => `${file}: cannot read it: permission denied`
const withData = (more) => project({ ...effect3, "src/a.ts": THROWS, "src/data/b.ts": THROWS, ...more })

function untracked(made) {
  made.git("init", "--quiet")
  return made
}

describe.skipIf(!hasPermissions)("without permission", () => {
  test("init does not take a closed folder on PATH for a global install", () => {
    const made = withData()
    fs.chmodSync(made.at("src/data"), 0)
    const options = { cwd: made.root, env: { ...env, PATH: `${made.at("src/data")}:${env.PATH}` }, encoding: "utf8" }
    const { stdout } = spawnSync(command, [...lead, bin, "init", "--dry-run"], options)
    fs.chmodSync(made.at("src/data"), 0o755)
    expect(stdout).toContain("./node_modules/efflint/efflint.schema.json")
  })

  test.each([
    ["outside git", (made) => made],
    ["in git", untracked]
  ])("%s, a folder is named unless it is ignored, and the rest is reported", (_, prepare) => {
    const named = { status: 2, found: ["src/a.ts"], skipped: [denied("src/data")] }
    expect(reportWithout(prepare(withData()), ["src/data"])).toEqual(named)
    expect(reportWithout(prepare(withData()), ["src/data"], ["scan", "src"])).toEqual(named)
    for (const ignoring of [{ ".gitignore": "data/\n" }, { "efflint.json": '{ "ignore": ["src/data/**"] }' }]) {
      expect(reportWithout(prepare(withData(ignoring)), ["src/data"])).toEqual({
        status: 1,
        found: ["src/a.ts"],
        skipped: []
      })
    }
  })

  test("a tracked file in a closed folder is named", () => {
    const { status, found, skipped } = reportWithout(withData().commit(), ["src/data"])
    expect({ status, found }).toEqual({ status: 2, found: ["src/a.ts"] })
    expect(skipped).toContain(denied("src/data/b.ts"))
  })

  test("a closed folder that is no part of the commit does not block it", () => {
    const made = untracked(withData())
    made.git("add", "src/a.ts")
    expect(reportWithout(made, ["src/data"], ["check", "--staged"])).toEqual({
      status: 1,
      found: ["src/a.ts"],
      skipped: []
    })
  })

  test("a .gitignore is named, and hides nothing", () => {
    expect(reportWithout(withData({ "src/.gitignore": "data\n" }), ["src/.gitignore"], ["scan"])).toEqual({
      status: 2,
      found: ["src/a.ts", "src/data/b.ts"],
      skipped: [denied("src/.gitignore")]
    })
  })
})

test.skipIf(process.platform !== "linux").each([
  ["outside git", (made) => made],
  ["in git", (made) => made.commit()]
])("%s, a file whose name is in a legacy code page is named", (_, prepare) => {
  const made = project({ "a.ts": THROWS })
  const name = Buffer.from(made.at("café.ts"), "latin1")
  fs.writeFileSync(name, THROWS)
  onTestFinished(() => fs.rmSync(name))
  expect(prepare(made).report()).toMatchObject({
    status: 2,
    findings: [{ file: "a.ts" }],
    skipped: [{ reason: expect.stringContaining("its name is not UTF-8") }]
  })
})

test("a broken package.json is named once, and the other packages are reported", () => {
  const files = { "template/package.json": "{\n  {{#if web}}\n}", "template/b.ts": THROWS, "template/src/c.ts": THROWS }
  expect(project({ ...effect3, "a.ts": THROWS, ...files }).report()).toMatchObject({
    status: 2,
    findings: [{ file: "a.ts" }],
    skipped: [{ file: "template/package.json", reason: expect.stringMatching(/^line 2: not valid JSON.*not scanned$/) }]
  })
})

test("a run whose only file is refused does not say that there was none", () => {
  expect(project({ "a.ts": Buffer.alloc(64) }).run(["scan"]).stdout).toBe(
    "No Effect file was checked. 1 file could not be checked in full.\n"
  )
})

test("a missing git or working directory is told in plain words", () => {
  const made = project({ "a.ts": THROWS, "gone/b.ts": THROWS }).commit()
  expect(made.run(["scan", "--staged"], { env: { PATH: made.root } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("needs git")
  })
  const script = 'cd gone && rm -r ../gone && "$0" "$1" scan 2>&1; echo $?'
  const said = execFileSync("sh", ["-c", script, process.execPath, bin], { cwd: made.root, env, encoding: "utf8" })
  expect(said).toBe("efflint: the working directory no longer exists.\n2\n")
})
