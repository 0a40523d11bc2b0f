import { parseSync } from "oxc-parser"
import { expect, test } from "vitest"
import { TextDocument } from "vscode-languageserver-textdocument"
import { applyEdits } from "../../src/fix/edits.ts"
import { editsBetween } from "../../src/fix/text-diff.ts"
import { rangeIn } from "../../src/lsp/positions.ts"
import { linesOf } from "../../src/syntax/lines.ts"
import { effect3, project } from "../support/project.ts"
import { seeded } from "../support/random.ts"
import { editor, fromDiagnostic, fromFinding } from "./support.ts"

test("the edits between two texts lead from one to the other, by offsets and by an editor's positions", () => {
  const { below, pick } = seeded(1)
  const pieces = ["a", "b", " ", "\n", "\r\n", "\r", "😀", "😁", "🈀", "é", "\u2028"]
  const some = (count) => Array.from({ length: below(count) }, () => pick(pieces))
  for (let round = 0; round < 3000; round++) {
    const parts = some(20)
    const [before, after] = [
      parts.join(""),
      parts
        .toSpliced(below(20), below(4), ...some(4))
        .toSpliced(below(20), 1)
        .join("")
    ]
    const edits = editsBetween(before, after)
    const positioned = edits.map((edit) => ({ range: rangeIn(linesOf(before), edit), newText: edit.text }))
    expect(applyEdits(before, edits)).toBe(after)
    expect(TextDocument.applyEdits(TextDocument.create("", "", 0, before), positioned)).toBe(after)
    expect(edits.every(({ start, end, text }) => text.isWellFormed() && before.slice(start, end).isWellFormed())).toBe(
      true
    )
  }
})

const STATEMENTS = [
  (n) => `Effect.log("dropped 😀 ${n}")`,
  (n) => `const wide${n} = "𝒳é"; yield Effect.succeed(wide${n})`,
  (n) => `console.log("naïve", ${n})`,
  (n) => `if (${n} > limit) throw "too many"`,
  (n) => `if (${n} > limit) {\n  yield* Effect.fail(${n})\n}`,
  (n) => `yield* Effect.fail(new Error("${n} failed"))`,
  (n) => `const fine${n} = yield* Effect.succeed(${n}) // ✓`,
  (n) => `const text${n} = \`first\nsecond \${JSON.parse("${n}")}\``
]

function program({ below, pick, chance }) {
  const indent = pick(["  ", "\t"])
  const body = Array.from({ length: 2 + below(4) }, (_, n) => pick(STATEMENTS)(n).replace(/^/gm, indent))
  const lines = [
    ...(chance(0.3) ? ["// 🚀 launch"] : []),
    ...pick([
      ['import { Data, Effect } from "effect"'],
      ['import * as Data from "effect/Data"', 'import * as Effect from "effect/Effect"']
    ]),
    ...(chance(0.4) ? ['export class Gone extends Data.TaggedError("Gone")<{}> {}'] : []),
    "export const run = (limit: number) => Effect.gen(function* () {",
    ...body,
    "})"
  ]
  return (lines.join("\n") + pick(["", "\n"])).replaceAll("\n", pick(["\n", "\r\n"]))
}

test("on generated programs, typed in pieces, the server's findings and edits are the CLI's", async () => {
  const random = seeded(2)
  const files = Object.fromEntries(Array.from({ length: 16 }, (_, index) => [`src/${index}/a.ts`, program(random)]))
  const onDisk = project({ ...effect3, ...files })
  const { findings } = onDisk.report()
  onDisk.run(["fix"])
  const app = await editor({})
  const counts = { Fix: 0, Suppress: 0, Apply: 0 }

  for (const [file, text] of Object.entries(files)) {
    // Lines arrive in any order, each as an insertion at a position.
    const lines = text.split(/(?<=\n)/).map((line, index) => ({ line, index, turn: random.next() }))
    const typed = []
    let shown = await app.open(file, "")
    for (const { line, index } of lines.toSorted((a, b) => a.turn - b.turn)) {
      const at = { line: typed.filter((other) => other < index).length, character: 0 }
      typed.push(index)
      shown = await app.change(file, line, { start: at, end: at })
    }
    const expected = findings.filter((finding) => finding.file === file)
    expect(shown.map(fromDiagnostic), text).toEqual(expected.map(fromFinding))

    const actions = await app.actions(file)
    expect(
      actions.filter(({ title }) => title.startsWith("Fix")),
      text
    ).toHaveLength(expected.filter(({ fix }) => fix).length)
    for (const action of actions) {
      const texts = app.apply(action, { [file]: text })
      counts[action.title.split(" ")[0]]++
      for (const [name, after] of Object.entries(texts)) {
        expect(parseSync(name, after).errors, after).toEqual([])
        expect(after, action.title).not.toMatch(text.includes("\r\n") ? /(?<!\r)\n/ : /\r/)
        if (action.kind === "source.fixAll") expect(after).toBe(onDisk.read(name))
      }
      const rule = action.diagnostics?.[0].code
      const count = (found) => found.filter(({ code }) => code === rule).length
      if (rule) expect(count(await app.change(file, texts[file])), texts[file]).toBeLessThan(count(shown))
    }
    await app.close(file)
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(10)
})
