import { parse } from "@ast-grep/napi"
import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { canonicalId, rules } from "../../src/rules/catalog.ts"
import { utils } from "../../src/rules/files.adapter.ts"
import { project, repository } from "../support/project.ts"
import { casesOf } from "./read-cases.ts"
import { astGrep, scan } from "./support.ts"

const ROLES = ["orders", "orders.adapter", "orders.test"]
const OTHER_TYPES = ["mts", "cts", "js", "jsx", "mjs", "cjs"]

/** A case at its own path, as TypeScript in each role, as TSX, and in one other file type. Types and roles are taken in turn. */
function layouts({ path: own, code }, index) {
  const inTurn = `${ROLES[Math.floor(index / OTHER_TYPES.length) % ROLES.length]}.${OTHER_TYPES[index % OTHER_TYPES.length]}`
  const names = [...ROLES.map((role) => `${role}.ts`), "orders.tsx", inTurn]
  const parses = (language) =>
    parse(language, code)
      .root()
      .find({ rule: { kind: "ERROR" } }) === null
  const [asTypeScript, asTsx] = [parses("TypeScript"), parses("Tsx")]
  return [own, ...names.map((name) => path.posix.join(path.posix.dirname(own), name))]
    .filter((file) => (file.endsWith("x") ? asTsx : asTypeScript))
    .map((file) => [`case-${index}/${file}`, code])
}

test("plain ast-grep, efflint, and efflint without its shortcuts agree on every case, across roles and file types", () => {
  const files = Object.fromEntries(
    rules
      .flatMap(casesOf)
      .filter(({ plain }) => plain)
      .flatMap(layouts)
  )
  const { root, at } = project(files)
  for (const part of ["rules", "sgconfig.all.yml"])
    fs.cpSync(path.join(repository, part), at(part), { recursive: true })

  const { stdout, stderr } = astGrep(["scan", "--config", "sgconfig.all.yml", "--json=stream"], root)
  expect(stdout, stderr).not.toBe("")
  const plain = stdout
    .trim()
    .split("\n")
    .map((line) => {
      const { file, ruleId, range } = JSON.parse(line)
      return `${file.replaceAll(path.sep, "/")}:${range.start.line + 1}:${range.start.column + 1} ${canonicalId(ruleId)}`
    })
  const ours = (options) =>
    Object.entries(files).flatMap(([file, code]) =>
      scan(file, code, options).map(({ line, column, rule }) => `${file}:${line}:${column} ${rule}`)
    )
  const quick = ours({})

  const missingFrom = (others, findings) => {
    const known = new Set(others)
    const withCode = (finding) =>
      `${finding}  ${files[finding.split(":")[0]].split("\n")[finding.split(":")[1] - 1].trim()}`
    return findings.filter((finding) => !known.has(finding)).map(withCode)
  }
  // Plain ast-grep makes those of `recommended`'s exceptions that syntax can decide, so it lies between the two presets.
  expect({ onlyPlain: missingFrom(quick, plain), onlyOurs: missingFrom(plain, ours({ isStrict: false })) }).toEqual({
    onlyPlain: [],
    onlyOurs: []
  })
  expect(missingFrom(quick, ours({ exhaustive: true })), "hidden by the prefilter").toEqual([])
  expect(plain).toHaveLength(new Set(plain).size + quick.length - new Set(quick).size)
  const fired = new Set(quick.map((finding) => finding.split(" ")[1]))
  const withPlainCases = rules.filter((rule) => casesOf(rule).some(({ kind }) => kind === "invalid"))
  expect(withPlainCases.map(({ id }) => id).filter((id) => !fired.has(id))).toEqual([])
})

// ast-grep loads a global util after those that it `matches`, but does not look for them inside a relation. A util with
// arguments that is named only there may not be loaded yet, and the config then fails on some runs and not on others.
test("global utils load in any order", () => {
  const callsUnderRelation = (value, under = false) =>
    typeof value !== "object" || value === null
      ? []
      : Object.entries(value).flatMap(([key, inner]) => [
          ...(under && key === "matches" && typeof inner === "object" ? Object.keys(inner) : []),
          ...callsUnderRelation(inner, under || ["inside", "has", "follows", "precedes"].includes(key))
        ])
  expect(callsUnderRelation({ has: { matches: { effect: { NAME: { regex: "^gen$" } } } } })).toEqual(["effect"])
  expect(
    utils.flatMap(({ id, rule, utils: locals }) =>
      callsUnderRelation([rule, locals]).map((callee) => `${id}: ${callee}`)
    )
  ).toEqual([])
})
