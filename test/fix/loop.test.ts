import { parse } from "@babel/parser"
import { expect, test } from "vitest"
import { safe } from "../../src/fix/codemod.ts"
import { codemods } from "../../src/fix/codemods/index.ts"
import { replace } from "../../src/fix/edits.ts"
import { fixText, proposeAll } from "../../src/fix/fix-text.ts"
import { rules } from "../../src/rules/catalog.ts"
import { seeded } from "../support/random.ts"
import { fix, gen, jobFor, MAIN } from "./support.ts"

const every = [...codemods.keys()]

test("a rule describes a fix exactly when it has a codemod", () => {
  expect(
    rules
      .filter(({ metadata }) => metadata.fix)
      .map(({ id }) => id)
      .sort()
  ).toEqual(every.toSorted())
})

test("nested findings are fixed in one run", () => {
  const { text, applied } = fix(
    { [MAIN]: gen(`console.log(yield Effect.gen(function* () { Effect.fail(1) }))`) },
    every
  )
  expect(text).toBe(gen(`yield* Effect.log(yield* Effect.gen(function* () { return yield* Effect.fail(1) }))`))
  expect(applied).toHaveLength(4)
})

test("a fix that adds a syntax error is dropped, and the others are made", () => {
  const proposer = (job, acrossFiles) => {
    const { source, proposals } = proposeAll(job, acrossFiles)
    const spoil = ({ match, fix: sound }) => ({
      match,
      fix: match.node.text().includes("2") ? safe(replace(match, "break")) : sound
    })
    return { source, proposals: proposals.map(spoil) }
  }
  const text = gen("console.log(1)\nconsole.log(2)\nconsole.log(3)")
  const { texts, dropped } = fixText(jobFor({ [MAIN]: text }, "no-console-log"), { unsafe: true, proposer })
  expect([...texts.values()]).toEqual([gen("yield* Effect.log(1)\nconsole.log(2)\nyield* Effect.log(3)")])
  expect(dropped).toEqual([{ rule: "no-console-log", line: 5 }])
})

/** In these, `·` may become a comment, `¶` ends a statement, `§` stands for more statements and `#` for a number. */
const STATEMENTS = [
  "·console.log(·`a\n  b`·, ·#·)·¶",
  "const v# = ·yield ·Effect.succeed(·#·)¶",
  "if (flag) ·yield* ·Effect.fail(·new ·Error(·'Disk is missing'·)·)¶",
  "if (flag) throw ·new TypeError(·'a', ·{ ·cause: ·# ·}·)¶",
  "·Effect.log(·#)·¶",
  "flag && ·Effect.sleep(#)¶",
  "yield* task.pipe(·Effect.catchAll(·() => ·Effect.succeed(#)·)·)¶",
  "yield* Effect.catchAll(·task·, ·() => Effect.void)¶",
  "yield* Effect.gen(function* (·_·) {\nyield* ·_(·task·)¶§})¶",
  "yield* Effect.gen(function* ($) {\nyield* $(·task, ·Effect.asVoid·)¶§})¶",
  "try ·{·\n§}· catch ·(·error·) ·{·\n§}·\n",
  "try {·\nyield* task¶§}· finally ·{·\n§}\n",
  "if (·exit._tag ·=== ·'Some'·) {\n§}\n",
  "const p# = ·Effect.runSync(·task·)¶",
  "const j# = yield* Effect.try(·() => ·JSON.parse(·text·)·)¶",
  "if (flag) return ·Effect.fail(·#·)¶",
  ";[#].forEach(() => {\nconsole.log(·#)¶})¶",
  "for (const item of items) {\n§}\n"
]
const DECLARATIONS = [
  "·export ·class ·T# ·extends ·Data.TaggedError(·'T#'·)·<{ ·id: string }> ·{·}·\n",
  "·class P# extends ·Error ·{·}·\nexport const p# = new P#(·'a'·)¶",
  "export class Q# extends Error {·\nreadonly _tag = ·'Q#'·¶constructor() {\nsuper(·'a'·)¶this.name = ·'Q#'·¶}\n}\n",
  "export const run# = Effect.gen(function* () {\n§})¶",
  "export const fn# = Effect.fn('fn')(function* () {\n§})¶"
]

function program({ below, pick, chance }) {
  let count = 0
  const ending = pick(["", ";"])
  const fill = (template, depth) =>
    template.replaceAll("#", String(++count)).replace(/[·¶§]/g, (mark) => {
      if (mark === "·") return chance(0.1) ? `/* c${++count} */` : ""
      if (mark === "¶")
        return `${ending}${chance(0.2) ? ` // c${++count}` : ""}\n${chance(0.1) ? `// c${++count}\n` : ""}`
      return Array.from({ length: depth > 2 ? 0 : 1 + below(3) }, () => fill(pick(STATEMENTS), depth + 1)).join("")
    })
  const head = pick([
    "import {· ·Data·, ·Effect· } from 'effect'¶",
    "import * as Data from ·'effect/Data'¶import * as Effect from 'effect/Effect'¶"
  ])
  const text = [head, ...Array.from({ length: 1 + below(4) }, () => pick(DECLARATIONS))]
    .map((template) => fill(template, 0))
    .join("")
  return chance(0.2) ? text.replaceAll("\n", "\r\n") : text
}

const commentsOf = (files) =>
  Object.values(files)
    .flatMap((text) =>
      parse(text, { sourceType: "module", plugins: ["typescript"] }).comments.map(({ value }) => value)
    )
    .sort()

test.each([true, false])("with unsafe %s, a second run changes nothing and every comment survives", (unsafe) => {
  const used = new Set()
  for (let seed = 1; seed <= 50; seed++) {
    const files = { [MAIN]: program(seeded(seed)) }
    const first = fix(files, every, { unsafe })
    const story = `seed ${seed}\n${files[MAIN]}\n${Object.values(first.files).join("\n")}`
    expect(first.dropped, story).toEqual([])
    expect(commentsOf(first.files), story).toEqual(commentsOf(files))
    expect(fix(first.files, every, { unsafe }).files, story).toEqual(first.files)
    if (files[MAIN].includes("\r\n")) expect(Object.values(first.files).join(""), story).not.toMatch(/(?<!\r)\n/)
    for (const rule of first.applied) used.add(rule)
  }
  expect(used.size).toBeGreaterThanOrEqual(unsafe ? 9 : 5)
})
