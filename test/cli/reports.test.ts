import { spawnSync } from "node:child_process"
import { expect, test } from "vitest"
import { bin, effect3, env, project } from "../support/project.ts"
import { CLEAN, FLOATS, THROWS } from "../support/sources.ts"

test("json has the promised fields, sorted, with columns in UTF-16 units", () => {
  const emoji = 'import { Effect } from "effect"\nexport const a = ["😀é", JSON.parse(text)]\n'
  const { run } = project({ ...effect3, "src/b.ts": THROWS, "src/a.ts": emoji })
  const { version, findings, skipped, summary } = JSON.parse(
    run(["scan", "--format", "json", ".."], { cwd: "src" }).stdout
  )
  expect({ version, skipped }).toEqual({ version: 1, skipped: [] })
  expect(summary).toMatchObject({ files: 2, errors: 2, warnings: 0 })
  expect(findings).toMatchObject([
    {
      rule: "no-json-parse-without-schema",
      severity: "error",
      file: "a.ts",
      line: 2,
      column: 26,
      endLine: 2,
      endColumn: 42,
      category: "convention",
      fix: null
    },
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
    spawnSync("script", ["-qc", `"${process.execPath}" "${bin}" scan`, "/dev/null"], {
      cwd: root,
      env: { ...env, TERM: "xterm", ...more },
      encoding: "utf8"
    }).stdout
  expect(atTerminal({})).toContain("\x1b[31merror")
  expect(atTerminal({ NO_COLOR: "1" })).toContain(" error no-throw-in-effect")
})

test("the environment and the flags turn colour on and off", () => {
  const { run } = project({ "a.ts": THROWS })
  const isColoured = (more, ...flags) => run(["scan", ...flags], { env: more }).stdout.includes("\x1b[")
  expect([
    isColoured({ FORCE_COLOR: "1" }),
    isColoured({ CLICOLOR_FORCE: "1" }),
    isColoured({}, "--color")
  ]).not.toContain(false)
  expect([
    isColoured({ FORCE_COLOR: "0" }),
    isColoured({ FORCE_COLOR: "1", NO_COLOR: "1" }),
    isColoured({ FORCE_COLOR: "1" }, "--no-color")
  ]).not.toContain(true)
})

const oneBugAmongMany = {
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`src/a${index}.ts`, THROWS])),
  "src/z.ts": FLOATS
}

test("a long report leads with its bugs, and ends with the counts, the bugs again and commands that work", () => {
  const { run } = project({ ...effect3, ...oneBugAmongMany })
  const { stdout } = run(["scan", "src", "--preset", "strict"])
  expect(stdout).toMatch(/^src\/z\.ts:3:3 error no-floating-effect \[bug\]/)
  const lastScreen = stdout.split("\n").slice(-20).join("\n")
  expect(lastScreen).toMatch(/12 +no-throw-in-effect[^]*src\/z\.ts:3:3 +no-floating-effect[^]*13 errors[^]*Next:/)

  const listed = run(["scan", ...Object.keys(oneBugAmongMany)]).stdout
  expect([listed.includes("efflint fix --unsafe <paths>"), listed.includes("efflint baseline")]).toEqual([true, false])

  const commands = [...lastScreen.matchAll(/^ {2}efflint (.+?) {2}/gm)].map(([, words]) => words)
  expect([commands[0], commands.at(-1)]).toEqual(["scan --preset bugs src", "baseline --preset strict src"])
  expect(commands.map((words) => run(words.split(" ")).status)).not.toContain(2)
  expect(run(["scan", "src", "--preset", "strict"]).status).toBe(0)
})

test("every listing gives a rule's category, and the bugs preset runs those rules alone", () => {
  const { run, report, write, findings } = project(oneBugAmongMany)
  const categories = (listed) => Object.fromEntries(listed.map(({ rule, id, category }) => [rule ?? id, category]))
  const expected = { "no-floating-effect": "bug", "no-throw-in-effect": "convention" }
  expect(categories(report().findings)).toEqual(expected)
  const { rules } = report(["rules"])
  expect(categories(rules)).toMatchObject(expected)
  expect(new Set(rules.map(({ category }) => category))).toEqual(new Set(["bug", "convention"]))
  const { driver } = JSON.parse(run(["scan", "--format", "sarif"]).stdout).runs[0].tool
  expect(categories(driver.rules.map(({ id, properties }) => ({ id, ...properties })))).toEqual(expected)
  expect(run(["explain", "no-floating-effect"]).stdout).toContain("a bug rule")
  expect(run(["scan", "--format", "agent"]).stdout.match(/^## .*/gm)).toEqual([
    "## no-floating-effect (error, bug)",
    "## no-throw-in-effect (error)"
  ])
  write({ "efflint.json": '{ "preset": "bugs" }' })
  expect(findings()).toEqual(["src/z.ts:3 no-floating-effect"])
})

test("junit has a case for each finding and unread file, and one for a clean run", () => {
  const { run } = project({ 'a<&">\x1b.ts': THROWS, "binary.ts": Buffer.from([0, 0, 0, 1, 0]), "clean.ts": CLEAN })
  const { stdout } = run(["scan", "--format", "junit"])
  expect(stdout).toContain('<testsuites name="efflint" tests="2" failures="1" errors="1" skipped="0">')
  expect(stdout).toContain('<testcase name="no-throw-in-effect at 3:3" classname="a&lt;&amp;&quot;&gt;\\x1b.ts"')
  expect(run(["scan", "--format", "junit", "clean.ts"]).stdout).toContain(
    'tests="1" failures="0" errors="0" skipped="0"'
  )
})
