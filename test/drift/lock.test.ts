import * as Either from "effect/Either"
import { expect, test } from "vitest"
import { formatLock, parseLock } from "../../src/drift/lock.ts"
import { seeded } from "../support/random.ts"
import { mutate } from "./support.ts"

const parse = (text) => Either.getOrThrowWith(parseLock("drift.lock", text), (error) => error)
const block = (doc, target, ...more) =>
  ["", "[[bindings]]", `doc = "${doc}"`, `target = "${target}"`, ...more, ""].join("\n")

test("writes blocks and keys in byte order, and keeps unknown keys and comments", () => {
  const read = `# ours\nversion=1\n${block("😀.md", "a.ts")}# why\n[[bindings]]\n sig="1"\nZ = "a\\t\\"b\\\\"\ntarget="a.ts"\ndoc="ｚ.md"`
  expect(formatLock(parse(read))).toBe(
    `# ours\nversion = 1\n\n# why${block("ｚ.md", "a.ts", 'Z = "a\\t\\"b\\\\"', 'sig = "1"')}${block("😀.md", "a.ts")}`
  )
})

test("upgrades the older form", () => {
  expect(formatLock(parse("my doc.md -> src/a.ts#a sig:00ff origin:github:o/r doc:12\r\n"))).toBe(
    `version = 1\n${block("my doc.md", "src/a.ts#a", 'origin = "github:o/r"', 'sig = "00ff"')}`
  )
})

test("an empty file is an empty lock", () => expect(formatLock(parse(""))).toBe("version = 1\n"))

test.each([
  ["version = 2\nanything new", /:1: it is a lock of version 2/],
  [block("a", "b"), /:2: a lock must start with "version = 1"/],
  ['version = 1\ndoc = "a"', /:2: expected "\[\[bindings\]\]"/],
  ['version = 1\n[[bindings]]\ndoc = "a"', /:2: this binding has no "target"/],
  [`version = 1\n${block("a", "b", 'sig = "1')}`, /:6: expected key = "value"/],
  [`version = 1\n${block("a", "b", 'sig = "1"', 'sig = "2"')}`, /:7: "sig" is given twice/],
  [`version = 1\n${block("a\\u0041", "b")}`, /:4: .*unknown escape/],
  [`version = 1\n${block("a", "b", "[other]")}`, /:6: expected key/],
  [`version = 1\n${block("a", "b", "<<<<<<< HEAD", "=======", ">>>>>>> x")}`, /:6: it holds a merge conflict/],
  ["a.md -> a.ts sig:1\nnonsense", /:2: expected "<doc> -> <target>/],
  ["a.md -> a.ts sig", /:1: expected key:value/]
])("refuses %j", (text, message) => expect(() => parse(text)).toThrow(message))

test("a mangled lock is refused with a line, or is read and survives a rewrite", () => {
  const random = seeded(11)
  const samples = [
    `# c\nversion = 1\n${block("a.md", "a.ts#a", 'sig = "1"')}${block("b\\n.md", "b.ts")}`,
    "a.md -> a.ts sig:1 x:y\nb.md -> b.ts\n"
  ]
  const pieces = ['"', "\\", "\n", "\r", "#", "=", " -> ", "[[bindings]]\n", "\0", "\u2028", "é", ":", " ", "__proto__"]
  const contents = ({ bindings }) =>
    new Set(bindings.map(({ doc, target, fields }) => JSON.stringify([doc, target, [...fields].sort()])))
  const outcomes = { read: 0, refused: 0 }
  for (let round = 0; round < 3000; round++) {
    const text = mutate(random.pick(samples), pieces, random)
    const result = parseLock("drift.lock", text)
    outcomes[Either.isRight(result) ? "read" : "refused"]++
    if (Either.isLeft(result)) {
      expect(text.split(/\r\n?|\n/)[result.left.line - 1], text).toBeTruthy()
    } else {
      const written = formatLock(result.right)
      expect(contents(parse(written)), text).toEqual(contents(result.right))
      expect(formatLock(parse(written)), text).toBe(written)
    }
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(300)
})
