import { expect, test } from "vitest"
import { isGenerated } from "../../src/fix/generated.ts"
import { effect3, project } from "../support/project.ts"
import { describeCodemods, fix, gen, MAIN } from "./support.ts"

const BARREL = { "src/fx.ts": `export * from "effect"\n` }
const WRAPPER = { "src/fx.ts": `export * from "effect/Effect"\nexport const extra = 1\n` }
const GONE = `export class Gone extends Data.TaggedError("Gone") {}`
const throughBarrel = (code) => code.replace(`"effect"`, `"./fx.js"`)

describeCodemods({
  "no-floating-effect": {
    safe: {
      "a generator that is passed by name": {
        code: `import { Effect } from "effect"\nfunction* work() {\n  Effect.log("a")\n}\nexport const main = Effect.gen(work)\n`,
        logs: ["a"]
      },
      "names that were taken out of Effect": {
        code: `import { Effect } from "effect"\nconst { gen, log } = Effect\nexport const main = gen(function* () {\n  log("a")\n})\n`,
        logs: ["a"]
      }
    }
  },
  "no-console-log": {
    unsafe: {
      "a wrapper of Effect": {
        code: `import * as Fx from "./fx.js"\nexport const main = Fx.gen(function* () {\n  console.info("a")\n})\n`,
        files: WRAPPER,
        has: `yield* Fx.logInfo("a")`,
        logs: ["a"]
      },
      "a barrel, which has the module that is missing": {
        code: throughBarrel(gen(`console.table([1])`)),
        files: BARREL,
        has: `import { Console, Effect } from "./fx.js"`
      }
    }
  },
  "no-throw-in-effect": {
    unsafe: {
      "an error of another file, in a generator with a name": {
        code: `import { Effect } from "effect"\nimport { Gone } from "./gone.js"\nconst work = function* () {\n  throw new Gone()\n}\nexport const main: Effect.Effect<void> = Effect.gen(work)\n`,
        files: { "src/gone.ts": `import { Data } from "effect"\n${GONE}\n` },
        has: ["return yield* new Gone()", "Effect.Effect<void, Gone>"],
        gives: { failure: { _tag: "Gone" } }
      }
    }
  },
  "no-manual-tag-check": {
    unsafe: {
      "an Option from another file": {
        code: gen(
          `const found = yield* find\nreturn found._tag === "Some" && found.value`,
          `import { find } from "./find.js"`
        ),
        files: {
          "src/find.ts": `import { Effect } from "effect"\nexport const find = Effect.option(Effect.succeed(1))\n`
        },
        has: "Option.isSome(found)"
      }
    }
  },
  "tagged-error-location": {
    safe: {
      "Effect from a barrel": {
        code: throughBarrel(gen("return yield* new Gone()", GONE, "Data, Effect")),
        files: BARREL
      }
    }
  }
})

test.each([
  [{ include: ["src"] }, "safe"],
  [{ include: ["src/o*.ts"] }, "unsafe"],
  [{ exclude: ["**/errors.ts"] }, "unsafe"],
  [{ files: [MAIN], compilerOptions: { composite: true } }, null]
])("under the tsconfig %j, a move is %s", (config, safety) => {
  const files = {
    "tsconfig.json": JSON.stringify(config),
    [MAIN]: gen("return yield* new Gone()", GONE, "Data, Effect")
  }
  expect(fix(files, "tagged-error-location").findings.map((finding) => finding.fix)).toEqual([safety])
})

test.each([
  [{ rules: { "max-classes-per-file": ["error", 1] } }, "unsafe"],
  [{ categories: { pedantic: "warn" } }, "unsafe"],
  [{ categories: { pedantic: "warn" }, rules: { "eslint/max-classes-per-file": "off" } }, "safe"],
  [{ categories: { correctness: "error", style: "off" } }, "safe"]
])("under the lint config %j, a move is %s", (config, safety) => {
  const made = project({
    ...effect3,
    ".oxlintrc.json": JSON.stringify(config),
    [MAIN]: gen("return yield* new Gone()", GONE, "Data, Effect")
  })
  expect(made.report(["scan"]).findings.map((finding) => finding.fix)).toEqual([safety])
})

test.each([
  ["tagged-error-location", gen("return yield* new Gone()", GONE.replace("export ", ""), "Data, Effect")],
  ["no-bare-new-error", gen(`return yield* Effect.fail(new Error("Order not found"))`)],
  ["use-tagged-error", gen("return 1", "export class Gone extends Error {}")],
  ["prefer-effect-fn", gen("return 1", "export const load = (id: string) => Effect.gen(function* () { return id })")]
])("under isolatedDeclarations, %s writes no export whose type must be inferred", (rule, code) => {
  const fixesUnder = (isolatedDeclarations) =>
    fix({ "tsconfig.json": JSON.stringify({ compilerOptions: { isolatedDeclarations } }), [MAIN]: code }, rule).applied
  expect([fixesUnder(false).length, fixesUnder(true).length]).toEqual([1, 0])
})

test("new imports are written as Deno needs them", () => {
  const text = gen("console.table([new Gone()])", GONE, "Data")
    .replace(`"effect"`, `"npm:effect@^3.22/Data"\nimport * as Effect from "npm:effect@^3.22/Effect"`)
    .replace("{ Data }", "* as Data")
  const fixed = fix({ "tsconfig.json": "{}", [MAIN]: text }, ["no-console-log", "tagged-error-location"]).text
  expect(fixed).toContain(`import * as Console from "npm:effect@^3.22/Console"`)
  expect(fixed).toContain(`import { Gone } from "./errors.ts"`)
})

test("--staged judges a move by the errors module in the index", () => {
  const code = gen("return yield* new Gone()", GONE, "Data, Effect")
  const made = project({ ...effect3, "src/errors.ts": `import "./setup.js"\n`, "src/setup.ts": "" })
    .commit()
    .write({ [MAIN]: code })
  made.git("add", ".")
  made.write({ "src/errors.ts": "export {}\n" })
  expect([["scan"], ["scan", "--staged"]].map((args) => made.report(args).findings[0].fix)).toEqual(["safe", "unsafe"])
})

test("code that the parser misreads costs only its own statement's fixes", () => {
  const log = `Effect.log("a")`
  const text = gen(log, `export const other = Effect.gen(function* () {\n  ${log}\n  import.defer("a")\n})`)
  const { findings, text: fixed } = fix({ [MAIN]: text }, "no-floating-effect")
  expect(findings.at(-1).fix).toBe("safe")
  expect(fixed).toBe(text.replace(`${log}\n})\n`, `yield* ${log}\n})\n`))
})

test.each([
  ["a.ts", "#!/usr/bin/env node\n// Code generated by a tool. DO NOT EDIT.\n", true],
  ["a.ts", "/* eslint-disable */\n/**\n * This file was automatically generated.\n */\n", true],
  ["src/__generated__/a.ts", "", true],
  ["routeTree.gen.ts", "", true],
  ["a.ts", "// Checks the ids that are generated by the database.\n", false],
  ["a.ts", 'export const header = "// @generated"\n// Do not edit this constant.\n', false]
])("%s that starts with %j is generated: %s", (file, text, expected) => {
  expect(isGenerated(file, text)).toBe(expected)
})
