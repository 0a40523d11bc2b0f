import { describe, expect, test } from "vitest"
import { describeCodemods, fix, gen, MAIN } from "./support.ts"

const PARSE = `const parse = (text: string): number => { if (text === "") throw "empty"; return text.length }`
const unknown = (code, rest = {}) => ({ code, told: "unknown", ...rest })
const prerelease = (code, rest = {}) => ({ code, told: "4-pre", versions: ["4"], ...rest })

// What is written for an unknown version must work on both. What is written for a prerelease is run on the release.
describeCodemods({
  "no-try-catch": {
    unsafe: {
      "a fallback, in any version": unknown(gen(`try { return parse("") } catch { return 0 }`, PARSE), {
        has: "Effect.try({"
      }),
      "a failure, in any version": unknown(
        gen(`try { parse("") } catch (cause) { return yield* Effect.fail({ cause }) }`, PARSE)
      ),
      "a fallback, where Effect.try takes no bare thunk": prerelease(
        gen(`try { return parse("") } catch { return 0 }`, PARSE),
        { has: "Effect.try({" }
      ),
      "a Config, which is no Effect in a prerelease": prerelease(
        gen(`const port = Config.succeed(1)\ntry { return yield* port } catch { return 0 }`, "", "Config, Effect"),
        {
          has: "Effect.catchDefect(",
          lacks: "port.pipe"
        }
      )
    },
    declined: {
      "a handler, whose name depends on the version": unknown(
        gen(`try { parse("") } catch (error) { yield* Effect.log(error) }`, PARSE)
      ),
      "a catch that returns": unknown(gen(`try { parse("") } catch { return }\nparse("a")`, PARSE)),
      "a plain function": unknown(gen("", `${PARSE}\nfunction size() { try { return parse("") } catch { return 0 } }`))
    }
  },
  "no-finally-in-effect": {
    unsafe: {
      "a Config": unknown(
        gen(
          `const port = Config.succeed(1)\ntry { return yield* port } finally { yield* Effect.log("a") }`,
          "",
          "Config, Effect"
        ),
        { lacks: "port.pipe", logs: ["a"] }
      )
    }
  },
  "no-console-log": { unsafe: { "a log": unknown(gen(`console.warn("a")`), { logs: ["a"] }) } },
  "no-silent-catch": {
    unsafe: {
      "the name of Effect 3": unknown(gen(`yield* Effect.die("a").pipe(Effect.catchAllCause(() => Effect.void))`), {
        versions: ["3"],
        has: "Effect.tapErrorCause("
      }),
      "the name of Effect 4": unknown(gen(`yield* Effect.die("a").pipe(Effect.catchCause(() => Effect.void))`), {
        versions: ["4"],
        has: "Effect.tapCause("
      })
    }
  },
  "no-bare-new-error": { unsafe: { "a message": unknown(gen(`return new Error("It broke").message`)) } },
  "no-runpromise-in-effect": {
    unsafe: { "a fork": prerelease(gen(`Effect.runFork(Effect.void)`), { has: "Effect.forkDetach(" }) },
    declined: { "a fork": unknown(gen(`Effect.runFork(Effect.void)`)) }
  },
  "no-manual-json-decode": {
    unsafe: {
      "a parse": prerelease(gen(`return yield* Effect.try({ try: () => JSON.parse("1"), catch: String })`), {
        has: "Schema.fromJsonString("
      })
    },
    declined: { "a parse": unknown(gen(`yield* Effect.try(() => JSON.parse("1"))`)) }
  },
  "no-interface-in-models": {
    declined: { "a model": unknown(`export interface Order { id: string }`, { file: "src/domain/order.ts" }) }
  }
})

describe("the platform's services", () => {
  const FETCH = gen(`yield* Effect.promise(() => fetch("mock://a"))`)
  const EXISTS = gen(`return existsSync("a")`, `import { existsSync } from "node:fs"`)
  const fixed = (code, version, files = {}) =>
    fix({ ...files, [MAIN]: code }, ["no-fetch-in-effect", "no-direct-fs"], { version }).text

  test("come from where a prerelease keeps them", () => {
    expect(fixed(FETCH, "4-pre")).toContain(`import { HttpClient } from "effect/unstable/http"`)
    expect(fixed(EXISTS, "4-pre")).toContain(`import { Effect, FileSystem } from "effect"`)
  })

  test("are not used where the version is unknown", () => {
    for (const code of [FETCH, EXISTS]) expect(fixed(code, "unknown")).toBe(code)
  })

  test("are used in Effect 3 where the package is installed, though not declared", () => {
    expect(fixed(EXISTS, "3", { "node_modules/@effect/platform/package.json": "{}" })).toContain(
      `import { FileSystem } from "@effect/platform"`
    )
  })
})
