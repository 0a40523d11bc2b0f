import { expect, test } from "vitest"
import { commands } from "../../src/cli/command-list.ts"
import { effect3, project } from "../support/project.ts"
import { CLEAN, THROWS } from "../support/sources.ts"

test.each([
  [["scan", "--formt", "json"], 'unknown flag "--formt"; did you mean "--format"?'],
  [["--formt=json"], 'did you mean "--format"?'],
  [["scan", "--format", "jsn"], 'did you mean "json"?'],
  [["scan", "--format"], "--format needs a value"],
  [["scan", "--preset", "strct"], 'did you mean "strict"?'],
  [["scan", "--rule", "no-try-cach"], 'did you mean "no-try-catch"?'],
  [["scan", "--max-warnings", "few"], "needs a whole number"],
  [["scan", "scr"], '"scr" does not exist; did you mean "src"?'],
  [["scan", "--config", "missing.json"], "missing.json: cannot read it"],
  [["scna"], 'did you mean "scan"?'],
  [["explain", "no-consol-log"], 'did you mean "no-console-log"?'],
  [["explain"], '"explain" needs'],
  [["scan", "--stdin-filename", "a.ts", "src"], "takes no paths"],
  [["scan", "--since", "--staged", "src"], "--since needs a value"],
  [["scan", "src", "--rule"], "--rule needs a value"],
  [["scan", "--format=json", "src", "--format", "compact"], "--format is given twice"],
  [["scan", "--staged=no"], "--staged takes no value"],
  [["lint"], 'did you mean "check"?'],
  [["--fix-dry-run"], 'use "efflint fix --dry-run"'],
  [["scan", "--rule", "no-try-catch,nope"], 'unknown rule "nope"'],
  [["scan", "--wizard"], 'unknown flag "--wizard"'],
  [["explain", "no-try-catch", "more"], 'unexpected argument "more"'],
  [["completions", "bsh"], 'did you mean "bash"?'],
  [["scan", "--unsafe"], "--unsafe goes with --fix"],
  [["scan", "--watch", "--staged"], "cannot be used together"],
  [["scan", "--statistics", "--format", "sarif"], "has no sarif form"],
  [["scan", "--output-file", "src/a.ts"], "would read as input"],
  [["scan", "-o", "efflint.json"], "would read as input"],
  [["scan", "lib/**/*.ts"], "matches no file"]
])("%j is refused in one sentence", (args, cause) => {
  const { status, stdout, stderr } = project({ "src/a.ts": CLEAN }).run(args)
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" })
  expect(stderr).toMatch(/^efflint: [^\n]+\n$/)
  expect(stderr).toContain(cause)
})

test("a switch does not swallow a path named true", () => {
  const { findings } = project({ "true/a.ts": THROWS, "other/b.ts": THROWS })
  expect(findings(["scan", "--no-cache", "true"])).toEqual(["true/a.ts:3 no-throw-in-effect"])
})

test("flags may stand among the paths, in either spelling, and be said twice", () => {
  const { findings } = project({ "a.ts": THROWS, "no/b.ts": THROWS, "-c.ts": THROWS, "d.ts": THROWS })
  const line = ["a.ts", "--rule=no-throw-in-effect", "-q", "no", "--format=json", "--quiet", "./-c.ts"]
  expect(findings(line).map((place) => place.split(":")[0])).toEqual(["-c.ts", "a.ts", "no/b.ts"])
})

test("help lists every command, without colour when piped", () => {
  const { run } = project()
  const overview = run(["--help"])
  expect(overview.status).toBe(0)
  for (const name of Object.keys(commands)) expect(overview.stdout).toContain(name)
  expect(run(["scan", "--help"]).stdout).toContain("--stdin-filename")
  expect(overview.stdout + run(["scan", "--help"]).stdout).not.toContain("\x1b")
})

test("errors exit 1, and warnings only past --max-warnings", () => {
  const warns = 'import { Effect } from "effect"\nexport const isGone = (error) => error._tag === "Gone"\n'
  const { run } = project({ "clean.ts": CLEAN, "error.ts": THROWS, "warning.ts": warns })
  const statusOf = (...args) => run(["scan", ...args]).status
  expect([statusOf("clean.ts"), statusOf("error.ts"), statusOf("warning.ts")]).toEqual([0, 1, 0])
  expect([statusOf("warning.ts", "--max-warnings", "1"), statusOf("warning.ts", "--max-warnings", "0")]).toEqual([0, 1])
})

test.each(["pretty", "compact", "json"])("a run that found no Effect file says so in %s", (format) => {
  const { status, stdout, stderr } = project({ "a.ts": "console.log(1)\n" }).run(["scan", "--format", format])
  expect(status).toBe(0)
  expect(stdout + stderr).toContain("No Effect file was found")
})

test("standard input is judged as the named file, whatever the disk holds", () => {
  const { findings, read } = project({ ...effect3, "src/a.ts": CLEAN })
  expect(findings(["scan", "--stdin-filename", "src/a.ts"], { input: THROWS })).toEqual([
    "src/a.ts:3 no-throw-in-effect"
  ])
  expect(findings(["scan", "--stdin-filename", "src/new/a.test.ts"], { input: THROWS })).toEqual([])
  expect(read("src/a.ts")).toBe(CLEAN)
})

test("explain teaches a rule by any of its ids, and rules lists it", () => {
  const { run } = project(effect3)
  const { stdout } = run(["explain", "no-try-catch"])
  expect(stdout).toMatch(/Bad[^]*catch[^]*Good/)
  expect(run(["explain", "no-try-catch-in-effect"]).stdout).toBe(stdout)
  expect(run(["rules"]).stdout).toContain("no-try-catch")
})
