// A large file is matched by src/scan/large, and a small one by ast-grep alone. Blank space makes any file large.
import { expect, test } from "vitest"
import { rules } from "../../src/rules/catalog.ts"
import { utils } from "../../src/rules/files.adapter.ts"
import { isLarge, LARGE_FILE } from "../../src/scan/large/search.ts"
import { outlineOf } from "../../src/syntax/outline.ts"
import { casesOf } from "./read-cases.ts"
import { scan } from "./support.ts"

const described = (findings) => findings.map(({ rule, line, column, endLine, endColumn, message, fix }) => [rule, line, column, endLine, endColumn, message, fix].join(" "))

test.each(rules.map((rule) => [rule.id, rule]))("the cases of %s give the same findings in a large file", (_, rule) => {
  for (const { path, code, version } of casesOf(rule)) {
    const large = `${code}\n${" ".repeat(LARGE_FILE)}`
    expect(described(scan(path, large, { version })), code).toEqual(described(scan(path, code, { version })))
  }
})

test("a shorter file counts as large for a long list or a deep nest, and not for ordinary code", () => {
  const statement = "console.log(order.id)\n"
  const texts = [statement.repeat(1000), `${"if (a) {".repeat(100)}${"}".repeat(100)}`.padEnd(20_000), `function f() {${statement.repeat(20)}}\n`.repeat(50)]
  expect(texts.map((text) => isLarge(text, outlineOf(text)))).toEqual([true, true, false])
})

test("rules keep to the forms that are read alike in a large file", () => {
  const entries = (value) => (typeof value === "object" ? Object.entries(value).flatMap((entry) => [entry, ...entries(entry[1])]) : [])
  const isForeign = {
    pattern: (pattern) => typeof pattern !== "string" || (/\$[A-Z]/.test(pattern) && !/^\$[A-Z_]+$/.test(pattern)),
    nthChild: (given) => !/^(\d+|n)$/.test(given.position ?? given),
    regex: (regex) => /\\[pPAz]|\[:|.\(\?[a-z]/.test(regex),
    has: ({ field, stopBy }) => field !== undefined && typeof stopBy === "object"
  }
  const parts = [...rules, ...utils].flatMap(({ rule, utils: locals = {} }) => entries([rule, ...Object.values(locals)]))
  expect(parts.filter(([key, value]) => isForeign[key]?.(value))).toEqual([])
})
