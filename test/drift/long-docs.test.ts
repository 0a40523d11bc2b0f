import { fromMarkdown } from "mdast-util-from-markdown"
import { expect, test } from "vitest"
import { relativeLinks } from "../../src/drift/markdown/document.ts"
import { nodesOf } from "../../src/drift/markdown/pieces.ts"
import { seeded } from "../support/random.ts"

const FILLER = "Words that say nothing of any code. ".repeat(12)
const LINES = [
  "",
  "",
  "",
  FILLER,
  FILLER,
  "# Title",
  "Title\n===",
  "[a](a.md)",
  "- [b](b.md)",
  "1. item",
  "  [c](c.md)",
  "    [d](d.md)",
  "> [e](e.md)",
  "```",
  "~~~",
  "  ```",
  "<!--",
  "-->",
  "<div>",
  "<pre>",
  "</pre>"
]

const flat = (node) => [node, ...(node.children ?? []).flatMap(flat)]
const placesOf = (nodes, types) =>
  nodes
    .filter(({ type }) => types.includes(type))
    .map(({ type, position: { start, end } }) => [type, start.line, start.offset, end.offset])

test("a doc read in pieces has the links, headings and HTML of the doc read whole", () => {
  const random = seeded(7)
  for (let round = 0; round < 20; round++) {
    const text = Array.from({ length: 200 }, () => random.pick(LINES)).join(random.pick(["\n", "\r\n"]))
    const whole = flat(fromMarkdown(text))
    expect(placesOf(nodesOf(text, /./), ["link", "heading", "html"])).toEqual(
      placesOf(whole, ["link", "heading", "html"])
    )
    expect(placesOf(nodesOf(text, /\]\(/), ["link"])).toEqual(placesOf(whole, ["link"]))
  }
}, 60_000)

test("a link is found under any number of quotes", () => {
  expect(relativeLinks(`# Deep\n\n${"> ".repeat(50_000)}[a](a.md)\n`)).toEqual([{ url: "a.md", line: 3 }])
}, 60_000)
