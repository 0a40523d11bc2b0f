import * as Either from "effect/Either"
import { expect, test } from "vitest"
import { declaredAnchors } from "../../src/drift/markdown/declared.ts"
import { formatTarget } from "../../src/drift/target.ts"
import { seeded } from "../support/random.ts"
import { mutate } from "./support.ts"

const read = (text, file = "doc.md") =>
  Either.match(declaredAnchors(".", file, text), {
    onLeft: ({ message }) => message,
    onRight: (anchors) =>
      anchors.map(({ line, target, stamp, origin }) =>
        [line, formatTarget(target), stamp?.sig, stamp?.revision, origin].filter(Boolean).join(" ")
      )
  })

const FORMS = [
  [
    "---\ntitle: a: b: [\nanchors:\n  - file: src/a.ts\n    symbol: A.b\n  - file: ./b.ts\n---\n",
    ["4 src/a.ts#A.b", "6 b.ts"]
  ],
  ["---\nanchors:\n- { file: a.md, symbol: Two Words }\n---", ["3 a.md#two-words"]],
  ["---\ndrift:\n  files:\n    - a.ts#A@sig:00ff\n    - b.ts@1234567\n---\n", ["4 a.ts#A 00ff", "5 b.ts 1234567"]],
  ["---\ndrift:\n  origin: github:o/r\n  files: [a.ts@v1.2.0]\n---\n", ["4 a.ts v1.2.0 github:o/r"]],
  [
    "# T\n\n<!-- drift:\n  files:\n    - a.ts#A\n\n    - pkg/@scope/icon@2x.png\n-->\n",
    ["5 a.ts#A", "7 pkg/@scope/icon@2x.png"]
  ],
  ["text <!-- other --> <!-- drift: files: [a.ts] -->", ["1 a.ts"]],
  [
    "See @./a.ts#A, (@./b.ts@sig:1f) and\n**@./src/__tests__/c.ts**.",
    ["1 a.ts#A", "1 b.ts 1f", "2 src/__tests__/c.ts"]
  ],
  ["> one\n> [@./app/[id]/a.ts](a.ts)\n\n|@./b.ts|", ["2 app/[id]/a.ts", "4 b.ts"]]
]

test.each(FORMS)("reads %j", (text, expected) => {
  expect(read(text)).toEqual(expected)
  expect(read(text.replaceAll("\n", "\r\n"))).toEqual(expected)
})

test.each([
  "`@./a.ts` and ``x ` @./a.ts``",
  "```\n@./a.ts\n<!-- drift:\n  files:\n    - a.ts\n-->\n```",
  "- item\n\n  ~~~\n  @./a.ts\n  ~~~\n\ntext\n\n    @./a.ts",
  "mail@./a.ts, \\@./a.ts and @./ alone",
  "<!-- drift: a note for another tool -->",
  "---\nanchors: true\ndrift: 3\nnote: '@./a.ts'\n---\n",
  "---\nanchors:\n  - intro\n  - id: usage\n---\n",
  "---\nsite:\n  anchors:\n    - file: a.ts\nbroken: [\n---\n",
  "text\n\n---\nanchors:\n  - file: a.ts\n---\n"
])("finds nothing in %j", (text) => expect(read(text)).toEqual([]))

test("an agent's import is not an anchor", () => {
  expect(read("@./AGENTS.md and @./a.ts#A", "CLAUDE.md")).toEqual(["1 a.ts#A"])
  expect(read("@./a.ts", ".claude/commands/review.md")).toEqual([])
})

test.each([
  ["---\nanchors:\n  - file: a.ts\n  - path: b.ts\n---\n", /doc.md:4: each entry of "anchors" needs a "file"/],
  ["---\nanchors:\n  - file: a.ts\n    symbol: [a, b]\n---\n", /doc.md:4: "symbol" must be one name/],
  ["---\ntitle: x\nanchors:\n  - file: a.ts\n   symbol: b\n---\n", /doc.md:5: its anchors are not valid YAML/],
  ["\n<!-- drift:\n  files:\n    - { a: b }\n-->", /doc.md:4: each entry of "files" must be a path/]
])("refuses %j", (text, message) => expect(read(text)).toMatch(message))

test("a mangled doc gives anchors or a refusal, on a real line and whatever its line ends", () => {
  const random = seeded(3)
  const pieces = [
    "@./",
    "@",
    "#",
    "`",
    "```\n",
    "\n",
    "---\n",
    "<!--",
    "-->",
    ": ",
    "- ",
    "[",
    "{",
    "&a ",
    "*a",
    "!!",
    "'",
    "\t",
    "\0",
    "😀"
  ]
  let found = 0
  for (let round = 0; round < 800; round++) {
    const text = mutate(random.pick(FORMS)[0], pieces, random)
    const result = declaredAnchors(".", "doc.md", text)
    const items = Either.isRight(result) ? result.right : [result.left]
    found += items.length
    for (const { line } of items) expect(text.split("\n")[line - 1], text).toBeDefined()
    if (Either.isRight(result)) expect(read(text.replaceAll("\n", "\r\n")), text).toEqual(read(text))
  }
  expect(found).toBeGreaterThan(500)
})
