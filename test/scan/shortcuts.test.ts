import { expect, test } from "vitest"
import { severitiesOf } from "../../src/check/settings.ts"
import { shareOut } from "../../src/check/shares.ts"
import { analyse } from "../../src/scan/analyse.ts"
import { scan } from "../rules/support.ts"
import { effect3, project } from "../support/project.ts"
import { seeded } from "../support/random.ts"
import { CLEAN, THROWS } from "../support/sources.ts"

test("a file that no rule can match is not parsed", () => {
  const settings = {
    path: "a.ts",
    role: "interior",
    version: "3",
    scope: "effect",
    barrels: { specifiers: [], files: [] },
    ownRuleIds: []
  }
  const isParsed = (text) =>
    analyse({ file: "/a.ts", text, settings: { ...settings, severities: severitiesOf([], {}) } }).source !== undefined
  const generator = `${CLEAN}export const two = Effect.gen(function* () {\n  yield* Effect.log(1)\n  return yield* one.pipe(Effect.as(2))\n})\n`
  expect([CLEAN, generator, "throw new Error()", THROWS].map(isParsed)).toEqual([false, false, false, true])
})

// `@` stands for an Effect. Some of these drop or return it and some do not: the plain path says which.
const USES = [
  "@",
  "(@)",
  "a && @",
  "a ? b : @",
  "a ? @ : b",
  "a ?? @",
  "await @",
  "return @",
  "return (\n@\n)",
  "return a ? b : @",
  "return\n@",
  "const v = @",
  "yield* @",
  "f(@)",
  "v = @",
  "a === b && @",
  "a >= b || @",
  "f(a, b) && @",
  "a.import && @",
  "type && @",
  "a?.b && @",
  "typeof a === 'b' && @",
  "a[0] && @",
  "(v = a) && @",
  "new A() && @",
  "(yield* a) && @",
  "return (yield* a) ? @ : b",
  "f<A, B>(c) && @",
  "return /* why */ @",
  "return f(a) instanceof B ? @ : c",
  "return a >\nb ? @ : c"
]
const PLACES = [
  "#",
  "if (a) #",
  "if (a) b()\nelse #",
  "while (a) #",
  "for (const a of b) #",
  "do #\nwhile (a)",
  "{ # }",
  "here: #",
  "here: { # }",
  "switch (a) { case b ? 1 : 2: #\n}",
  "switch (a) { case 1: v = 2\ndefault: #\n}",
  "try { # } finally { a }",
  "f(() => { # })",
  "f({ a: 1, m() { # } })",
  "class A { x = 1\nm(): void { # } }",
  "f(`${(() => { # })()}`)",
  "f(() => Effect.gen(function* () { # }))"
]
const BEFORE = [
  "",
  "let a",
  "let a: B<C>",
  "let a: B[]",
  "const a = b++",
  "const a = b!",
  "const a = `}`",
  "const a = /['{]/",
  "const a = b / c / d",
  "const a = () => {}",
  "function a() {}",
  "type A = void",
  "const a = b as const",
  "yield",
  "// it's {",
  "/* ` */",
  "const a = 1.",
  "break",
  "a = b.new",
  "let of",
  "let a = async",
  "interface A { b: C }",
  "let a: () => void",
  "const a = 'b'"
]
const EFFECTS = [
  "Effect.log(1)",
  "Effect.void",
  "task.pipe(Effect.retry(a))",
  "pipe(task, Effect.asVoid)",
  "Effect\n  .fail(a)",
  "log(1)",
  "through(task, Effect.asVoid)"
]

test("the prefilter hides no dropped or returned Effect, whatever stands around it", () => {
  const { pick } = seeded(3)
  let found = 0
  for (let round = 0; round < 600; round++) {
    const statement = pick(PLACES).replace("#", pick(USES).replace("@", pick(EFFECTS)))
    const body = pick(BEFORE) + pick(["\n", ";\n", "\r\n"]) + statement
    const text = `import { Effect, pipe as through } from "effect"\nimport { log } from "effect/Effect"\nconst run = Effect.gen(function* () {\n${body}\n})\n`
    const places = (exhaustive) =>
      ["no-floating-effect", "no-return-effect-in-gen"]
        .flatMap((only) => scan("a.ts", text, { only, exhaustive }))
        .map(({ rule, line }) => `${line} ${rule}`)
    const plain = places(true)
    expect.soft(places(false), body).toEqual(plain)
    found += plain.length
  }
  expect(found).toBeGreaterThan(200)
})

test("a file whose imports never lead to Effect is cleared unparsed, until a module on the way starts to use it", () => {
  const fillers = Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`filler${at}.ts`, CLEAN]))
  const app = project({
    ...effect3,
    ...fillers,
    "page.ts": 'import { save } from "./barrel.ts"\nsave()\n',
    "barrel.ts": 'export * from /* the store */ "./store.ts"\n',
    "store.ts": "export const save = () => 1\n"
  })
  expect(app.findings(["scan"])).toEqual([])
  app.write({ "store.ts": 'import { Effect } from "effect"\nexport const save = () => Effect.log("saved")\n' })
  expect(app.findings(["scan"])).toEqual(["page.ts:2 no-floating-effect"])
})

test("threads get long runs of the files, and each file goes to one", () => {
  const next = seeded(7)
  const items = Array.from({ length: 1000 }, (_, at) => at)
  const [shares, taken] = [shareOut(items), [[], [], []]]
  while (shares.left() > 0) {
    const thread = next.pick([0, 0, 0, 1, 2])
    taken[thread].push(shares.next(thread))
  }
  expect(taken.flat().toSorted((a, b) => a - b)).toEqual(items)
  const jumps = taken.flatMap((own) => own.filter((item, at) => item !== own[at - 1] + 1))
  expect(jumps.length).toBeLessThan(30)
})
