import { describe, expect, test } from "vitest"
import { rules } from "../../src/rules/catalog.ts"
import { casesOf } from "./read-cases.ts"
import { astGrep, scan } from "./support.ts"

describe.each(rules.map((rule) => [rule.id, rule]))("%s", (id, rule) => {
  const cases = casesOf(rule)

  test("has cases with and without a finding", () => {
    expect(cases.some(({ kind }) => kind === "valid")).toBe(true)
    expect(cases.some(({ kind, code }) => kind === "invalid" || code.includes("// flagged"))).toBe(true)
  })

  test.each(cases.map((one) => [one.name, one]))("%s", (_, { kind, code, path, version }) => {
    const lines = code.split("\n").map((text, index) => `${index + 1}: ${text.trim()}`)
    const flagged = scan(path, code, { version, only: id }).map(({ line }) => lines[line - 1])
    if (kind === "invalid") expect(flagged).toHaveLength(1)
    else expect(flagged).toEqual(kind === "valid" ? [] : lines.filter((line) => line.endsWith("// flagged")))
    expect(scan(path, code, { version, only: id, exhaustive: true }), "with no prefilter").toHaveLength(flagged.length)
  })
})

test.each([
  ["the recommended and atom rules", ["test"]],
  ["the rules of every group", ["test", "--config", "sgconfig.all.yml", "--skip-snapshot-tests"]]
])("ast-grep test passes for %s", (_, args) => {
  const { status, stdout, stderr } = astGrep([...args, "--color", "never"])
  expect(status, `${stdout}${stderr}\nAfter a change to a matcher, "npx ast-grep test -U" renews the snapshots.`).toBe(
    0
  )
  expect(stdout + stderr).not.toContain("Configuration not found")
})
