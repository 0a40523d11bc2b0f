import { expect, test } from "vitest"
import { mayMatchIn } from "../../src/rules/required-words.ts"
import { analyse } from "../../src/scan/analyse.ts"
import { isBystander } from "../../src/scan/plan.ts"
import { severitiesOf } from "../../src/scan/settings.ts"
import { scan } from "../rules/support.ts"
import { seeded } from "../support/random.ts"
import { CLEAN, THROWS } from "../support/sources.ts"

test("a file that no rule can match is not parsed", () => {
  const settings = { path: "a.ts", role: "interior", version: "3", scope: "effect", barrels: { specifiers: [], files: [] }, ownRuleIds: [] }
  const isParsed = (text) => analyse({ file: "/a.ts", text, settings: { ...settings, severities: severitiesOf([], {}) } }).source !== undefined
  const generator = `${CLEAN}export const two = Effect.gen(function* () {\n  yield* Effect.log(1)\n  return yield* one.pipe(Effect.as(2))\n})\n`
  expect([CLEAN, generator, "throw new Error()", THROWS].map(isParsed)).toEqual([false, false, false, true])
})

test("a file is passed over at a glance only if nothing could bring a rule to it", () => {
  const plain = { path: "a.ts", role: "interior", scope: "effect", barrels: { specifiers: [], files: [] }, ownRuleIds: [] }
  const isPassed = (text, settings) => isBystander({ text, settings: { ...plain, ...settings } })
  const text = 'import { Effect } from "@app/fx"\n'
  expect(isPassed(text, {})).toBe(true)
  expect(isPassed(THROWS, {})).toBe(false)
  const reasons = [{ scope: "all" }, { barrels: { specifiers: ["@app/fx"], files: [] } }, { ownRuleIds: ["ours"] }, { path: "models/a.ts" }]
  expect(reasons.filter((settings) => isPassed(text, settings))).toEqual([])
})

// `@` stands for an Effect. Some of these drop or return it and some do not: the plain path says which.
const USES = [
  "@", "(@)", "a && @", "a ? b : @", "a ? @ : b", "a ?? @", "await @", "return @", "return (\n@\n)", "return a ? b : @", "return\n@",
  "const v = @", "yield* @", "f(@)", "v = @", "a === b && @", "a >= b || @", "f(a, b) && @", "a.import && @", "type && @", "a?.b && @",
  "typeof a === 'b' && @", "a[0] && @", "(v = a) && @", "new A() && @", "(yield* a) && @", "return (yield* a) ? @ : b", "f<A, B>(c) && @",
  "return /* why */ @", "return f(a) instanceof B ? @ : c", "return a >\nb ? @ : c"
]
const PLACES = [
  "#", "if (a) #", "if (a) b()\nelse #", "while (a) #", "for (const a of b) #", "do #\nwhile (a)", "{ # }", "here: #", "here: { # }",
  "switch (a) { case b ? 1 : 2: #\n}", "switch (a) { case 1: v = 2\ndefault: #\n}", "try { # } finally { a }", "f(() => { # })",
  "f({ a: 1, m() { # } })", "class A { x = 1\nm(): void { # } }", "f(`${(() => { # })()}`)", "f(() => Effect.gen(function* () { # }))"
]
const BEFORE = [
  "", "let a", "let a: B<C>", "let a: B[]", "const a = b++", "const a = b!", "const a = `}`", "const a = /['{]/", "const a = b / c / d",
  "const a = () => {}", "function a() {}", "type A = void", "const a = b as const", "yield", "// it's {", "/* ` */", "const a = 1.", "break",
  "a = b.new", "let of", "let a = async", "interface A { b: C }", "let a: () => void", "const a = 'b'"
]
const EFFECTS = ["Effect.log(1)", "Effect.void", "task.pipe(Effect.retry(a))", "pipe(task, Effect.asVoid)", "Effect\n  .fail(a)", "log(1)", "through(task, Effect.asVoid)"]

test("the outline hides no dropped or returned Effect, whatever stands around it", () => {
  const { pick } = seeded(3)
  let found = 0
  for (let round = 0; round < 600; round++) {
    const statement = pick(PLACES).replace("#", pick(USES).replace("@", pick(EFFECTS)))
    const body = pick(BEFORE) + pick(["\n", ";\n", "\r\n"]) + statement
    const text = `import { Effect, pipe as through } from "effect"\nimport { log } from "effect/Effect"\nconst run = Effect.gen(function* () {\n${body}\n})\n`
    const places = (exhaustive) =>
      ["no-floating-effect", "no-return-effect-in-gen"].flatMap((only) => scan("a.ts", text, { only, exhaustive })).map(({ rule, line }) => `${line} ${rule}`)
    const plain = places(true)
    expect.soft(places(false), body).toEqual(plain)
    found += plain.length
  }
  expect(found).toBeGreaterThan(200)
})

test("a regex is ruled out only for text that it cannot match", () => {
  const { pick, below } = seeded(5)
  const words = ["abc", "abd", "xyz", "a.c", "c"]
  const atom = (depth) => {
    const group = () => `${pick(["(", "(?:"])}${alternatives(depth - 1)})`
    return (depth > 0 && below(3) === 0 ? group() : pick([...words, "a\\.c", "[a|x]", "\\w", "\\x61"])) + pick(["", "", "", "?", "*", "+", "{0,2}", "{2}", "*?"])
  }
  const alternatives = (depth) => Array.from({ length: 1 + below(2) }, () => atom(depth) + pick(["", atom(0)])).join("|")
  let ruledOut = 0
  for (let round = 0; round < 5000; round++) {
    const [regex, text] = [alternatives(2), Array.from({ length: below(4) }, () => pick([...words, "ab", "xy"])).join("")]
    if (mayMatchIn(text)(regex)) continue
    ruledOut++
    expect(text, regex).not.toMatch(new RegExp(regex))
  }
  expect(ruledOut).toBeGreaterThan(200)
})
