// The prefilter tries a rule on another parser's tree. It must let through all that the rule matches.
import { parse } from "@ast-grep/napi"
import { expect, test } from "vitest"
import { rules } from "../../src/rules/catalog.ts"
import { casesOf } from "./read-cases.ts"
import { scan } from "./support.ts"

const LISTS = new Set(["program", "statement_block", "array"])

/** The code less the statements and array items that stand beside those on this line. Imports stay. */
function isolated(code, file, line) {
  const characters = code.split("")
  const visit = (node) => {
    for (const child of node.children().filter((child) => child.isNamed())) {
      const { start, end } = child.range()
      if (start.line < line && line <= end.line + 1 && child.text() !== "// flagged") visit(child)
      else if (LISTS.has(node.kind()) && child.kind() !== "import_statement")
        characters.fill("", start.index, end.index)
    }
  }
  visit(parse(file.endsWith("x") ? "Tsx" : "TypeScript", code).root())
  return characters.join("")
}

test("a finding's statement is kept, and its neighbours go", () => {
  expect(isolated('import "a"\nb()\nc([\nd,\ne // flagged\n])\n', "a.ts", 5)).toBe('import "a"\n\nc([\n,\ne \n])\n')
})

test.each(rules.map((rule) => [rule.id, rule]))("no shortcut hides a finding of %s that stands alone", (id, rule) => {
  const hidden = casesOf(rule).flatMap(({ path, code, version }) => {
    const count = (text, exhaustive) => scan(path, text, { version, only: id, exhaustive }).length
    return scan(path, code, { version, only: id })
      .map(({ line }) => isolated(code, path, line))
      .filter((text) => count(text, false) !== count(text, true))
  })
  expect(hidden.map((text) => text.replace(/\n[\s,]*/g, "\n"))).toEqual([])
})
