import Ajv from "ajv-draft-04"
import * as fs from "node:fs"
import { createRequire } from "node:module"
import { expect, test } from "vitest"
import { github } from "../../src/report/github.ts"
import { effect3, project } from "../support/project.ts"
import { good, program } from "./support.ts"

const ODD = "app/a,b: 100% é#.ts"
const twins = program('console.log("a")', 'console.log("a")', "const data = JSON.parse(", ")")

function run(format, files = { [ODD]: twins, "app/binary.ts": Buffer.alloc(64) }) {
  return project({ ...effect3, ...files })
    .commit()
    .run(["scan", "--format", format], { cwd: "app" })
}

test("github annotates from the repository's root", () => {
  const { stdout, status } = run("github")
  const lines = stdout.trimEnd().split("\n")
  expect([status, lines.length]).toEqual([2, 4])
  expect(lines[0]).toBe(
    "::error file=app/binary.ts,title=not checked in full::app/binary.ts: not checked in full: it holds binary data, not text"
  )
  expect(lines[1]).toMatch(
    /^::error file=app\/a%2Cb%3A 100%25 é#\.ts,line=3,endLine=3,col=3,endColumn=19,title=no-console-log::.*Fixable with "efflint fix --unsafe"\.$/
  )
  expect(lines[3]).toContain("line=5,endLine=6,title=")
})

test("github's log, which drops the properties, still shows each place and rule", () => {
  const [, first] = run("github")
    .stdout.replace(/^::.*?::/gm, "")
    .split("\n")
  expect(decodeURIComponent(first)).toContain(`${ODD}:3:3: no-console-log: `)
})

test("github keeps a message to one command", () => {
  const finding = {
    file: "/r/a\n.ts",
    rule: "r",
    severity: "warning",
    line: 1,
    column: 3,
    endLine: 2,
    fix: null,
    message: "50%0A\r\n::error::x\x1b"
  }
  expect(github({ findings: [finding], skipped: [] }, { root: "/r" })).toBe(
    "::warning file=a%0A.ts,line=1,endLine=2,title=r::a\\x0a.ts:1:3: r: 50%250A%0D%0A::error::x\\x1b\n"
  )
})

test("sarif is valid by the official schema", () => {
  const schemaFile = createRequire(import.meta.url).resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json")
  const formats = { "uri-reference": /^[\w./%~!*'()-]+$/, uri: (text) => URL.canParse(text), "date-time": true }
  const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile(
    JSON.parse(fs.readFileSync(schemaFile, "utf8"))
  )
  const [log, clean] = [run("sarif"), run("sarif", { "app/a.ts": good })].map(({ stdout }) => JSON.parse(stdout))
  for (const value of [log, clean]) expect(validate(value) || validate.errors).toBe(true)
  expect(validate({ ...log, runs: [{ results: [] }] })).toBe(false)

  const [{ results, tool, invocations }] = log.runs
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(results.map(({ ruleId }) => ruleId))
  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "app/a%2Cb%3A%20100%25%20%C3%A9%23.ts" },
    region: { startLine: 3, startColumn: 3, endLine: 3, endColumn: 19 }
  })
  expect(results[0].properties.fix).toBe("unsafe")
  expect(invocations).toMatchObject([{ executionSuccessful: false, toolExecutionNotifications: [{ level: "error" }] }])
})

test("gitlab gives twins a fingerprint each, which holds while lines move", () => {
  const issues = JSON.parse(run("gitlab").stdout)
  expect(issues[0]).toMatchObject({
    check_name: "no-console-log",
    severity: "major",
    location: { path: ODD, lines: { begin: 3 } }
  })
  expect(issues[3]).toMatchObject({ check_name: "skipped-file", location: { path: "app/binary.ts" } })
  const prints = issues.map(({ fingerprint }) => fingerprint)
  expect(new Set(prints).size).toBe(4)
  expect(JSON.parse(run("gitlab", { [ODD]: `\n\n${twins}` }).stdout).map(({ fingerprint }) => fingerprint)).toEqual(
    prints.slice(0, 3)
  )
})
