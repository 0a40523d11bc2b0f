import { expect, test } from "vitest"
import { describeCodemods, fix, gen, MAIN } from "./support.ts"

const GONE = `class Gone extends Data.TaggedError("Gone") {}`
const SAY = "const say = (n: number) => Effect.log(`said ${n}`)"
const gone = { failure: { _tag: "Gone" } }

describeCodemods({
  "no-floating-effect": {
    unsafe: {
      "a function of the project": { code: gen(`say(1)`, SAY), logs: ["said 1"] },
      "a loop": { code: gen(`const all = [1, 2]\nall.forEach(\n  say,\n)`, SAY), logs: ["said 1", "said 2"] },
      "a new error": { code: gen(`if (Date.now() > 0) new Gone()\nreturn 1`, GONE, "Data, Effect"), gives: gone }
    },
    declined: {
      "a Stream": gen(`Stream.make(1)`, "", "Effect, Stream"),
      "a loop over what may be no array": gen(`prices.forEach(say)`, SAY)
    }
  },
  "no-return-effect-in-gen": {
    unsafe: {
      "a function of the project": { code: gen(`return say(1)`, SAY), gives: {}, logs: ["said 1"] },
      "a new error": { code: gen(`return new Gone()`, GONE, "Data, Effect"), gives: gone }
    }
  },
  "no-effect-as-value": {
    unsafe: {
      "tests and text": {
        code: gen('const no = Effect.succeed(false)\nif (no) return ""\nreturn !no ? `${no}` + no : ""'),
        gives: { value: "falsefalse" }
      }
    },
    declined: { "plain code": gen("return () => `${Effect.succeed(1)}`") }
  },
  "no-effect-in-sync": {
    unsafe: {
      "map, sync and succeed": {
        code: gen(
          `yield* Effect.succeed(1).pipe(Effect.map(say))\nyield* Effect.sync(() => say(2))\nyield* Effect.succeed(say(3))`,
          SAY
        ),
        logs: ["said 1", "said 2", "said 3"]
      },
      "a failure as the error": {
        code: gen(`yield* Effect.mapError(Effect.fail(1), () => Effect.fail(new Gone()))`, GONE, "Data, Effect"),
        gives: gone
      }
    },
    declined: { "one path of two": gen(`yield* Effect.sync(() => (on ? say(1) : 0))`, SAY) }
  },
  "no-unreachable-catch": {
    unsafe: {
      "a fallback": {
        code: gen(`return yield* Effect.promise(() => Promise.reject(1)).pipe(Effect.orElseSucceed(() => 2))`),
        gives: { value: 2 }
      }
    },
    declined: { "a retry": gen(`yield* Effect.promise(load).pipe(Effect.retry({ times: 1 }))`) }
  },
  "no-fork-in-layer": {
    unsafe: {
      "with the scope that it then needs": {
        code: gen(
          `return yield* Effect.provide(Effect.succeed(1), Poller)`,
          `const Poller = Layer.effectDiscard(Effect.fork(Effect.never))`,
          "Effect, Layer"
        ),
        versions: ["3"],
        has: "Layer.scopedDiscard(Effect.forkScoped("
      },
      "a child": {
        code: gen(
          `return yield* Effect.provide(Effect.succeed(1), Poller)`,
          `const Poller = Layer.effectDiscard(Effect.never.pipe(Effect.forkChild))`,
          "Effect, Layer"
        ),
        versions: ["4"],
        has: "Layer.effectDiscard(Effect.never.pipe(Effect.forkScoped))"
      }
    }
  },
  "require-scoped-layer": {
    unsafe: {
      "layers and services": {
        code: gen(
          `return yield* Effect.provide(Effect.succeed(1), [A, B.Default, C.Default])`,
          `const effect = Effect.as(Effect.addFinalizer(() => Effect.log("closed")), {})
const A = Layer.effectDiscard(effect)
class B extends Effect.Service<B>()("B", { effect }) {}
class C extends Effect.Service<C>()("C", { effect: effect }) {}`,
          "Effect, Layer"
        ),
        versions: ["3"],
        gives: { value: 1 },
        logs: ["closed", "closed", "closed"]
      }
    }
  },
  "no-sync-decode-in-effect": {
    unsafe: {
      "under a written type": {
        code: gen(
          `const input: unknown = "tea"\nreturn Schema.decodeUnknownSync(Schema.String)(input).length`,
          "",
          "Effect, Schema"
        ).replace("main =", "main: Effect.Effect<number> ="),
        has: "(yield* Schema.decodeUnknown"
      }
    }
  },
  "no-throw-in-catch": {
    unsafe: {
      "a new error": {
        code: gen(
          `yield* Effect.tryPromise({ try: () => Promise.reject(1), catch: () => { throw new Gone() } })`,
          GONE,
          "Data, Effect"
        ).replace("main =", "main: Effect.Effect<void> ="),
        gives: gone
      }
    },
    declined: { "a rethrow": gen(`yield* Effect.try({ try: read, catch: (cause) => { throw cause } })`) }
  },
  "no-promise-in-succeed": {
    unsafe: {
      "a call": { code: gen(`return typeof (yield* Effect.succeed(Promise.resolve(1)))`), gives: { value: "number" } }
    },
    declined: { "a yield within": gen(`yield* Effect.succeed(Promise.resolve(yield* count))`) }
  },
  "no-non-effect-yield": {
    unsafe: {
      "each kind": {
        code: gen(
          `const count = yield* Ref.make(1)
const fiber = yield* Effect.forkChild(Effect.succeed(2))
return [yield* count, yield* fiber, yield* Option.some(3), yield* Result.succeed(4)]`,
          "",
          "Effect, Option, Ref, Result"
        ),
        versions: ["4"],
        broken: true,
        gives: { value: [1, 2, 3, 4] }
      }
    }
  }
})

test.each([
  ["@effect/vitest", `it.effect("runs", () => Effect.log(1))`],
  ["vitest", `it("runs", () => Effect.runPromise(Effect.log(1)))`]
])("no-effect-in-plain-test runs a test of %s", (from, fixed) => {
  const imports = `import { Effect } from "effect"\nimport { it } from "${from}"\n`
  const { text } = fix({ [MAIN]: `${imports}it("runs", () => Effect.log(1))` }, "no-effect-in-plain-test")
  expect(text).toBe(imports + fixed)
})
