import { describeCodemods, gen } from "./support.ts"

const LATE = `class Late extends Data.TaggedError("Late") {}`
const typed = (declaration, names = "Data, Effect") => gen(`return yield* run(1)`, `${LATE}\n${declaration}`, names)
const THROWS = `function* () {\n  if (n > 0) throw new Late()\n  return n\n}`
const late = { gives: { failure: { _tag: "Late" } } }
const parsing = (type, json) =>
  gen(
    `return yield* read(JSON.stringify(${json}))`,
    `const read = (text: string) => Effect.try(() => JSON.parse(text) as ${type})`
  )

describeCodemods({
  "no-throw-in-effect": {
    unsafe: {
      "a return type with no errors": {
        code: typed(`const run = (n: number): Effect.Effect<number> => Effect.gen(${THROWS})`),
        has: "Effect.Effect<number, Late>",
        ...late
      },
      "a variable's type, past a pipe": {
        code: typed(
          `const run: (n: number) => Effect.Effect<number, string> = (n) => Effect.gen(${THROWS}).pipe(Effect.delay(0))`
        ),
        has: "Effect.Effect<number, string | Late>",
        ...late
      },
      "the type of an outer generator": {
        code: typed(
          `const run = Effect.fn(function* (n: number): Effect.fn.Return<number, never> {\n  return yield* Effect.gen(${THROWS})\n})`
        ),
        has: "Effect.fn.Return<number, Late>",
        ...late
      },
      "an error that a step takes away": {
        code: typed(
          `const run = (n: number): Effect.Effect<number> => Effect.gen(${THROWS}).pipe(Effect.orElseSucceed(() => 0))`
        ),
        has: "Effect.Effect<number> =>",
        gives: { value: 0 }
      },
      "a type that is declared elsewhere": {
        code: typed(
          `interface Runner { run: (n: number) => Effect.Effect<number> }\nconst { run }: Runner = { run: (n) => Effect.gen(${THROWS}) }`
        ),
        has: "return yield* Effect.die(new Late())"
      },
      "a failure that is yielded already": {
        code: gen(`throw yield* new Late()`, LATE, "Data, Effect"),
        has: "return yield* new Late()"
      }
    }
  },
  "no-runpromise-in-effect": {
    unsafe: {
      "a promise that nothing waits for": gen(
        `const order: Array<string> = []\nvoid Effect.runPromise(Effect.delay(Effect.sync(() => order.push("later")), 20))\nreturn [...order]`
      ),
      "errors that a written type leaves out": {
        code: typed(
          `const run = (n: number): Effect.Effect<number> => Effect.gen(function* () {\n  return Effect.runSync(n < 0 ? Effect.fail("no") : Effect.succeed(n))\n})`
        ),
        has: "Effect.orDie("
      }
    }
  },
  "no-direct-fs": {
    unsafe: {
      "a written type": {
        code: gen(
          "return typeof read",
          `import { readFileSync } from "node:fs"\nconst read = (file: string): Effect.Effect<string> => Effect.gen(function* () {\n  return readFileSync(file, "utf8") + readFileSync(file, "utf8")\n})`
        ),
        files: { "package.json": `{ "type": "module", "dependencies": { "@effect/platform": "1" } }` },
        has: "Effect.Effect<string, PlatformError, FileSystem.FileSystem>"
      }
    }
  },
  "no-manual-json-decode": {
    unsafe: {
      "a field that JSON leaves out": {
        code: parsing("{ a: number; b: string | undefined }", "{ a: 1 }"),
        versions: ["3"]
      }
    },
    declined: {
      "a Date, which JSON holds as a string": parsing("{ at: Date }", "{ at: new Date() }"),
      "an item that JSON holds as null": parsing("Array<string | undefined>", "[undefined]"),
      "a field that JSON leaves out": { code: parsing("{ b: string | undefined }", "{}"), versions: ["4"] }
    }
  },
  "no-silent-catch": {
    unsafe: {
      "the log names the operation": {
        code: gen(
          `return yield* Effect.try(() => store.loadCart()).pipe(Effect.catchAll(() => Effect.succeed(0)))`,
          "const store = { loadCart: () => 1 }"
        ),
        versions: ["3"],
        has: `Effect.logWarning("store.loadCart failed", error)`
      },
      "the log names a local Effect, not the layer around it": {
        code: gen(
          `const loadCart = Effect.gen(function* () {\n  return yield* Effect.fail("no")\n}).pipe(Effect.catchAll(() => Effect.succeed(0)))\nreturn yield* loadCart`
        ),
        versions: ["3"],
        has: `Effect.logWarning("loadCart failed", error)`
      }
    }
  },
  "prefer-effect-fn": {
    unsafe: {
      "a generator with a name": gen(
        `return yield* run(1)`,
        `const run = (n: number) => Effect.gen(function* count() {\n  return n\n})`
      )
    },
    declined: {
      "a function with a property": gen(
        "",
        `function run(n: number) {\n  return Effect.gen(function* () { return n })\n}\nrun.queue = "a"`
      )
    }
  }
})
