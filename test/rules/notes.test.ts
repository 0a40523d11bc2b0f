import * as path from "node:path"
import { describe, expect, test } from "vitest"
import { rules } from "../../src/rules/catalog.ts"
import { examplesFor, parseNote } from "../../src/rules/notes.ts"
import { compile, effectProject, ERRORS, pathOf, scan } from "./support.ts"

const examplesOf = (rule, major, wanted) =>
  examplesFor(parseNote(rule.note), major).filter(({ verdict }) => verdict === wanted)

test.each(rules.map((rule) => [rule.id, rule]))(
  "the note of %s says why, and has a good example for each bad one",
  (_, rule) => {
    const has = (verdict) => ["3", "4"].filter((major) => examplesOf(rule, major, verdict).length > 0)
    expect(parseNote(rule.note).why).toMatch(/^[^]{40,}\.$/)
    expect(has("Bad")).not.toEqual([])
    expect(has("Good")).toEqual(expect.arrayContaining(has("Bad")))
  }
)

describe.each(["3", "4"])("on Effect %s", (major) => {
  const rulesIn = (example) => scan(pathOf(example), example.code, { version: major }).map(({ rule }) => rule)

  test.each(rules.map((rule) => [rule.id, rule]))(
    "the bad examples of %s fire, and its good ones pass every rule",
    (id, rule) => {
      for (const example of examplesOf(rule, major, "Bad")) expect(rulesIn(example), example.code).toContain(id)
      expect(examplesOf(rule, major, "Good").flatMap(rulesIn)).toEqual([])
    }
  )

  test("every good example compiles", () => {
    const files = rules.flatMap((rule) =>
      examplesOf(rule, major, "Good").flatMap((example, index) => {
        const file = `${rule.id}-${index}/${pathOf(example)}`
        return [
          [path.join(path.dirname(file), "errors.ts"), ERRORS],
          [path.normalize(file), example.code]
        ]
      })
    )
    expect(compile(effectProject(major, Object.fromEntries(files)))).toEqual({ accepted: true, output: "" })
  })
})
