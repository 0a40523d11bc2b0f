import { expect, test } from "vitest"
import { modelOf, probesIn, projectOf } from "./support.ts"

const apisIn = (text, others = {}) => {
  const model = modelOf(projectOf({ "a.ts": text, ...others }), "a.ts")
  return probesIn(model).map((node) => model.apiOf(node))
}

test.each([
  'import { Effect } from "effect"; probe(Effect.gen); probe(Effect["gen"]); probe(Effect?.gen)',
  'import * as E from "effect/Effect"; const { gen, gen: run } = E; probe(gen); probe(run)',
  'import * as Fx from "effect"; const { Effect: { gen } } = Fx; const E = Fx.Effect; probe(gen); probe(E.gen)',
  'import { gen as run } from "npm:effect@3/Effect"; probe(run)',
  'const { Effect } = require("effect"); const { gen } = await import("effect/Effect"); probe(Effect.gen); probe(gen)',
  'import Fx = require("effect"); import E = Fx.Effect; probe(E.gen)',
  'import { Effect } from "effect"; function f() { const { gen } = Effect; return () => probe(gen) }'
])("Effect.gen is known in: %s", (text) => {
  expect(new Set(apisIn(text))).toEqual(new Set(["Effect.gen"]))
})

test.each([
  "function f(Effect) { probe(Effect.gen) }",
  "{ probe(Effect.gen); class Effect {} }",
  "function f() { probe(Effect.gen); if (a) { var Effect } }",
  "try {} catch ({ Effect }) { probe(Effect.gen) }",
  "for (const Effect of all) probe(Effect.gen)",
  "switch (a) { case 1: const Effect = b; default: probe(Effect.gen) }",
  "(function Effect() { probe(Effect.gen) })",
  "let E = Effect; E = other; probe(E.gen)",
  "const { gen = other } = Effect; probe(gen)",
  "probe(Effect[gen])"
])("and is not in: %s", (text) => {
  expect(apisIn(`import { Effect } from "effect"\n${text}`)).toEqual([undefined])
})

test("a wrapper's own export hides Effect's, and the rest come through", () => {
  const others = {
    "fx/index.ts": 'export * from "effect"\nexport * as Effect from "./Effect.js"',
    "fx/Effect.ts": 'export * from "effect/Effect"\nexport const log = (text: string) => void text'
  }
  const text =
    'import { Effect, Ref } from "./fx"; probe(Effect); probe(Effect.gen); probe(Effect.log); probe(Ref.make)'
  expect(apisIn(text, others)).toEqual(["Effect", "Effect.gen", undefined, "Ref.make"])
})

test("a module that is only named like a barrel is none, once it can be read", () => {
  const text = 'import { Effect } from "./effect.js"; probe(Effect.gen)'
  expect(apisIn(text)).toEqual(["Effect.gen"])
  expect(apisIn(text, { "effect.ts": "export class Effect {}" })).toEqual([undefined])
})

test("a file uses Effect when something that it imports is Effect's", () => {
  const lib = 'export { Effect } from "effect"\nexport const one = 1'
  const uses = (text) => modelOf(projectOf({ "a.ts": text, "lib.ts": lib }), "a.ts").usesEffect()
  expect(
    [
      'import { Effect } from "./lib"',
      'import * as Lib from "./lib"; Lib.Effect.void',
      'import { one } from "./lib"',
      'import * as Lib from "./lib"; Lib.one'
    ].map(uses)
  ).toEqual([true, true, false, false])
})
