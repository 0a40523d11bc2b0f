import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { describe, expect, test } from "vitest"
import { astGrepBinary } from "../../src/custom-rules/ast-grep-binary.adapter.ts"
import { effect3, project, repository } from "../support/project.ts"
import { bad, program } from "./support.ts"

const astGrep = astGrepBinary()

const rule = (id, body) => `id: ${id}\nlanguage: TypeScript\n${body}\n`
const noOld = rule(
  "no-old",
  "severity: error\nmessage: Replace old($A).\nnote: It is slow.\nrule: { pattern: old($A) }\nfix: fresh($A)"
)
const team = (files) =>
  project({ ...effect3, "sgconfig.yml": "ruleDirs:\n  - lint\n", "lint/no-old.yml": noOld, ...files })

test("Ctrl-C while ast-grep runs ends quietly, and leaves no copies behind", () => {
  const interrupt = `const processes = require("child_process"), { spawnSync } = processes
processes.spawnSync = (file, ...rest) => (/ast-grep$/.test(file) ? spawnSync("sh", ["-c", "kill -INT $$"]) : spawnSync(file, ...rest))`
  const repo = team({ "a.ts": "old(1)\n", ".hooks/interrupt.cjs": interrupt, ".tmp/keep": "" })
  const run = repo.run(["scan"], { env: { NODE_OPTIONS: "--require ./.hooks/interrupt.cjs", TMPDIR: repo.at(".tmp") } })
  expect(run).toEqual({ status: 130, stdout: "", stderr: "" })
  expect(fs.readdirSync(repo.at(".tmp"))).toEqual(["keep"])
})

test("run beside ours, on any source file, with positions in UTF-16", () => {
  const repo = team({ "a.ts": `${bad}old(1)\n`, "plain é%.ts": Buffer.from('\uFEFF"😀é"; old("ü")\r\n', "utf16le") })
  expect(repo.report().findings).toMatchObject([
    { file: "a.ts", rule: "no-console-log" },
    { file: "a.ts", rule: "no-old", line: 5, severity: "error", message: "Replace old(1).", fix: "safe" },
    { file: "plain é%.ts", line: 1, column: 8, endColumn: 16 }
  ])
  expect(repo.findings(["scan", "--rule", "no-old", "a.ts"])).toEqual(["a.ts:5 no-old"])
  expect(repo.findings(["scan", "--stdin-filename", "new/b.ts"], { input: "\nold(2)" })).toEqual(["new/b.ts:2 no-old"])
  expect(repo.report(["rules"]).rules.at(-1)).toMatchObject({
    id: "no-old",
    category: "convention",
    preset: "own",
    severity: "error",
    fix: "safe"
  })
  expect(repo.run(["explain", "no-old"]).stdout).toBe(
    "no-old (error), a convention rule\n\nReplace old(…).\n\nIt is slow.\n"
  )
})

test("cope with thousands of matches on one long line", () => {
  const repo = team({ "bundle.ts": `${"old(1);".repeat(2000)}"${"x".repeat(400_000)}"` })
  expect(repo.report().summary.errors).toBe(2000)
})

test("have ast-grep's utils, globs, transforms and rewriters, from any folder", () => {
  const repo = team({
    "sgconfig.yml": "ruleDirs: [lint]\nutilDirs: [utils]\nlanguageGlobs: { typescript: ['*.js'] }\n",
    "utils/is-list.yml": rule("is-list", "rule: { pattern: list($$$ITEMS) }"),
    "lint/deep/lists.yml": rule(
      "no-list",
      `files: ["src/**"]
ignores: ["src/legacy/**"]
rule: { matches: is-list, pattern: list($$$ALL) }
rewriters: [{ id: quote, rule: { kind: number, pattern: $N }, fix: '"$N"' }]
transform: { QUOTED: { rewrite: { source: $$$ALL, rewriters: [quote], joinBy: ", " } } }
fix: "use([$QUOTED])"`
    ),
    ...Object.fromEntries(["src/a.js", "src/legacy/b.ts", "c.ts"].map((name) => [name, "list(1, 2)\n"]))
  })
  expect(repo.report(["scan", ".."], { cwd: "src" }).findings).toMatchObject([
    { file: "a.js", rule: "no-list", severity: "warning" }
  ])
  repo.run(["fix"])
  expect(repo.read("src/a.js")).toBe('use(["1", "2"])\n')
})

test("obey the config, suppressions and the baseline", () => {
  const repo = team({
    "efflint.json":
      '{ "rules": { "opt-in": "error" }, "overrides": [{ "files": ["off/"], "rules": { "no-old": "off" } }] }',
    "lint/opt-in.yml": rule("opt-in", "severity: off\nrule: { kind: debugger_statement }"),
    "off/a.ts": "old(1)\ndebugger\n",
    "b.ts":
      "old(1) // efflint-ignore no-old -- needed\n// ast-grep-ignore: no-old\nold(2)\n// see ast-grep-ignore\nold(3)\n",
    "c.ts": "// efflint-ignore no-old -- gone\nfresh(1)\n// efflint-ignore no-olde -- typo\nfresh(2)\n"
  })
  expect(repo.findings()).toEqual([
    "b.ts:5 no-old",
    "c.ts:1 unused-suppression",
    "c.ts:3 invalid-suppression",
    "off/a.ts:2 opt-in"
  ])
  repo.run(["baseline"])
  expect(repo.write({ "b.ts": "old(4)\nold(3)\n" }).findings()).toEqual(["b.ts:1 no-old"])
})

test("a package's own rules are known to the config above it", () => {
  const files = { "efflint.json": '{ "rules": { "no-old": "warning" } }', "a.ts": "old(1)", "app/a.ts": "old(1)" }
  const repo = project({ ...files, "app/sgconfig.yml": "ruleDirs: [lint]", "app/lint/no-old.yml": noOld })
  expect(repo.report(["scan", "--rule", "no-old"]).findings).toMatchObject([{ file: "app/a.ts", severity: "warning" }])
  expect(repo.run(["scan", "--rule", "no-olds"]).stderr).toContain('did you mean "no-old"?')
})

test("--staged runs the staged rule on the staged code", () => {
  const repo = team({}).commit().write({ "a.ts": "old(1)\n" })
  repo.git("add", "a.ts")
  repo.write({ "a.ts": "\nother(1)\n", "lint/no-old.yml": noOld.replace("pattern: old", "pattern: other") })
  expect(repo.findings(["scan", "--staged"])).toEqual(["a.ts:1 no-old"])
})

test("ours run once, whether the config names our folders, a copy, or a rule with our id", () => {
  const repo = team({
    "sgconfig.yml":
      "ruleDirs:\n  - node_modules/efflint/rules/recommended\n  - lint\nutilDirs:\n  - node_modules/efflint/rules/utils\n",
    "lint/copy.yml": fs.readFileSync(path.join(repository, "rules/recommended/no-console-log.yml")),
    "a.ts": bad
  })
  expect(repo.findings()).toEqual(["a.ts:3 no-console-log"])
  repo.write({ "lint/copy.yml": rule("no-console-log", "message: Theirs.\nrule: { pattern: console.log($A) }") })
  expect(repo.report().findings).toMatchObject([{ rule: "no-console-log", message: "Theirs.", fix: null }])
})

test.each([
  [{ "lint/x.yml": "id: x\nrule: [\n" }, /^efflint: lint\/x\.yml:\d: not valid YAML/],
  [{ "lint/x.yml": rule("x", "rule: { kind: nope }") }, /^efflint: lint\/x\.yml: .*Kind `nope` is invalid/],
  [{ "lint/x.yml": rule("x", "files: ['a[']\nrule: { kind: number }") }, /^efflint: lint\/x\.yml: .*glob 'a\['/],
  [{ "lint/x.yml": noOld }, /^efflint: lint\/x\.yml: the id "no-old" is already used in lint\/no-old\.yml/],
  [{ "sgconfig.yml": "ruleDirs: [gone]" }, /^efflint: sgconfig\.yml: it lists the folder "gone"/],
  [
    {
      "sgconfig.yml": "ruleDirs: [lint]\nutilDirs: [u]",
      "u/u.yml": rule("u", "rule: { kind: nope }"),
      "lint/x.yml": rule("x", "rule: { matches: u }")
    },
    /^efflint: u\/u\.yml: .*`nope`/
  ]
])("a broken file is named with its cause: %#", (files, message) => {
  expect(team({ ...files, "a.ts": bad }).run(["scan"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message)
  })
})

describe("fix", () => {
  test("applies templates with our codemods, nested ones too, but not to suppressed code", () => {
    const kept = "old(2) // efflint-ignore no-old -- needed\n"
    const repo = team({ "a.ts": `${program('Effect.log("dropped")')}"é"; old(old(1))\n\n${kept}` })
    expect(repo.run(["fix"]).status).toBe(0)
    expect(repo.read("a.ts")).toBe(`${program('yield* Effect.log("dropped")')}"é"; fresh(fresh(1))\n\n${kept}`)
  })

  test("applies a template that matches its own output once, and drops one that breaks the syntax", () => {
    const repo = team({
      "lint/more.yml": [
        rule("grows", "rule: { pattern: grow($A) }\nfix: grow([$A])"),
        rule("breaks", "rule: { pattern: snap($A) }\nfix: ok(($A)"),
        rule("risky", "rule: { pattern: risk() }\nfix: dared()\nmetadata: { fix: { safety: unsafe } }")
      ].join("---\n"),
      "a.ts": "grow(1)\nsnap(2)\nrisk()\n"
    })
    expect(repo.run(["fix"]).stderr).toContain("the breaks fix near line 2 would add a syntax error")
    expect(repo.read("a.ts")).toBe("grow([1])\nsnap(2)\nrisk()\n")
  })
})

describe("new-rule", () => {
  test.each([
    {},
    {
      "sgconfig.yml": "# ours\nruleDirs:\n  - node_modules/efflint/rules/atom\n",
      "node_modules/efflint/rules/atom/.keep": "",
      "rules/alerts.yml": "a: 1"
    }
  ])("writes a rule that passes its test and runs in the scan: %#", (files) => {
    const repo = project({ ...effect3, ...files, "src/a.ts": "oldApi(1)\n" })
    expect(repo.run(["new-rule", "no-moment"]).status).toBe(0)
    expect(repo.run(["new-rule", "null"], { cwd: "src" }).status).toBe(0)
    const tested = spawnSync(astGrep, ["test"], { cwd: repo.root, encoding: "utf8" })
    expect(tested).toMatchObject({ status: 0, stdout: expect.stringContaining("2 passed") })
    expect(repo.findings()).toEqual(["src/a.ts:1 no-moment", "src/a.ts:1 null"])
    expect(repo.read("sgconfig.yml").startsWith(files["sgconfig.yml"] ?? "ruleDirs:")).toBe(true)
  })

  test("refuses an id that is taken or is no id", () => {
    const repo = team({})
    for (const id of ["no-old", "no-try-catch", "../up"])
      expect(repo.run(["new-rule", id])).toMatchObject({ status: 2, stdout: "" })
    expect(fs.readdirSync(repo.at("lint"))).toEqual(["no-old.yml"])
  })
})
