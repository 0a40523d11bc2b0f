import { expect } from "vitest"
import { describeCodemods, gen } from "./support.ts"

const FAILS = `const fails = Effect.fail("down")`
const IGNORED = [expect.stringMatching(/^\w+ failed down$/)]

/** The same case for each version, with its name for the catch-all in place of CATCH. */
const inBoth = (name, code, rest = {}) => ({
  [`${name} (3)`]: { code: code.replaceAll("CATCH", "Effect.catchAll"), versions: ["3"], ...rest },
  [`${name} (4)`]: { code: code.replaceAll("CATCH", "Effect.catch"), versions: ["4"], ...rest }
})

describeCodemods({
  "no-ignored-error": {
    unsafe: {
      "a step": { code: gen(`yield* fails.pipe(Effect.ignore)`, FAILS), logs: IGNORED },
      "a step on its own line": {
        code: gen(`return yield* pipe(\n  fails,\n  Effect.orElseSucceed(() => 1)\n)`, FAILS, "Effect, pipe"),
        has: `error)),\n    Effect.orElseSucceed`,
        logs: IGNORED
      },
      "data first": {
        code: gen(`yield* Effect.ignore(fails)\nreturn yield* Effect.orElseSucceed(fails, () => 1)`, FAILS),
        logs: [...IGNORED, ...IGNORED]
      },
      "the subject of a pipe": {
        code: gen(`yield* pipe(Effect.ignore(fails), Effect.as(1))`, FAILS, "Effect, pipe"),
        logs: IGNORED
      },
      "a step of Effect.fn": {
        code: gen(`yield* Effect.fn("f")(function* () { yield* fails }, Effect.ignore)()`, FAILS),
        logs: IGNORED
      },
      "a success": { code: gen(`yield* Effect.ignore(Effect.succeed(1))`), logs: [] },
      "a cause": {
        code: gen(`yield* Effect.die("down").pipe(Effect.ignoreCause)`),
        versions: ["4"],
        has: "Effect.tapCause("
      }
    },
    declined: {
      "a log that was turned off": gen(`yield* fails.pipe(Effect.ignore({ log: false }))`, FAILS),
      "a callback": gen(`yield* Effect.all([fails].map(Effect.ignore))`, FAILS),
      "a step kept for later": gen(`const orOne = Effect.orElseSucceed(() => 1)`),
      "a full pipe": gen(`yield* fails.pipe(${"Effect.asVoid, ".repeat(18)}Effect.ignore)`, FAILS)
    }
  },
  "no-catch-all": {
    safe: {
      ...inBoth("an object", gen(`yield* fails.pipe(CATCH((why) => Effect.fail({ why })))`, FAILS), {
        has: "Effect.mapError((why) => ({ why }))"
      }),
      ...inBoth(
        "data first",
        gen(`yield* CATCH(fails, (why) =>\n  Effect.fail(\n    [\n      why\n    ]\n  )\n)`, FAILS),
        { has: "=>\n    [\n      why\n    ]\n" }
      ),
      ...inBoth(
        "two ways out",
        gen(`yield* fails.pipe(CATCH((why) => {\n  if (why) return Effect.fail(1)\n  return Effect.fail(2)\n}))`, FAILS)
      )
    },
    declined: {
      ...inBoth(
        "a recovery",
        gen(
          `yield* fails.pipe(CATCH((why) => {\n  if (why) return Effect.log(why)\n  return Effect.fail(2)\n}))`,
          FAILS
        )
      ),
      ...inBoth("a named handler", gen(`yield* fails.pipe(CATCH(Effect.logError))`, FAILS)),
      ...inBoth(
        "a return type",
        gen(`yield* fails.pipe(CATCH((why): Effect.Effect<never, string> => Effect.fail(why)))`, FAILS)
      ),
      ...inBoth(
        "a comment in the way",
        gen(`yield* fails.pipe(CATCH((why) => Effect.fail(/* as it is */ why)))`, FAILS)
      )
    }
  },
  "no-global-time-or-random": {
    unsafe: {
      "the time": {
        code: gen(`const start = Date.now()\nreturn Date.now() - start < 60_000 && start > 1e12`),
        has: ["start = yield* Clock.currentTimeMillis", "(yield* Clock.currentTimeMillis) - start"]
      },
      dates: {
        code: gen(`return [new Date().getFullYear() > 2000, (new Date).getTime() > 1e12]`),
        has: "new Date(yield* Clock.currentTimeMillis).getFullYear()"
      },
      "a random number": { code: gen(`return Math.floor(Math.random())`), has: "Math.floor(yield* Random.next)" },
      "Effect.sync": {
        code: gen(`return (yield* Effect.sync(Date.now)) > 1e12 && (yield* Effect.sync(() => Math.random())) < 1`),
        lacks: "Effect.sync"
      },
      "a DateTime": {
        code: gen(`return DateTime.isUtc(DateTime.unsafeNow())`, "", "DateTime, Effect"),
        versions: ["3"],
        has: "yield* DateTime.now"
      }
    },
    declined: {
      "a nested callback": gen(`return [1].map(() => Date.now())`),
      "the start of a statement": gen(`const save = Effect.log\nMath.random() < 0.5 && (yield* save())`),
      "a Clock of its own": gen(`return Date.now()`, "class Clock {}")
    }
  },
  "prefer-effect-fn": {
    unsafe: {
      "an arrow": {
        code: gen(
          `return yield* twice(2)`,
          "const twice = (n: number) =>\n  Effect.gen(function* () {\n    // Doubles.\n    return `a\n    ${n * 2}`\n  })"
        ),
        has: `const twice = Effect.fn("twice")(function* (n: number) {\n  // Doubles.\n  return`
      },
      "a declaration with type parameters and a return type": {
        code: gen(
          `const same: number = yield* echo(2)\nreturn same`,
          `export function echo<A>(value: A): Effect.Effect<A, string> {\n  return Effect.gen(function* () {\n    return value\n  })\n}`
        ),
        has: `export const echo = Effect.fn("echo")(function* <A>(value: A): Effect.fn.Return<A, string> {`
      },
      "members that take their types from a shape": gen(
        `return [yield* till.add(1), yield* till.name({ sku: "tea" })]`,
        `interface Till { add(n: number): Effect.Effect<number>; name(item: { sku: string }): Effect.Effect<string> }
const till: Till = {
  add: n => Effect.gen(function* () { return n + 1 }),
  name({ sku }) { return Effect.gen(function* () { return sku }) }
}`
      ),
      "a span that has a name": {
        code: gen(
          `return yield* span()`,
          `const span = () => Effect.gen(function* () { return (yield* Effect.currentSpan).name }).pipe(Effect.withSpan("Till.span"))`
        ),
        gives: { value: "Till.span" },
        lacks: "withSpan"
      },
      "a member of a class": {
        code: gen(
          `return yield* Till.make.open()`,
          `class Till { static make = { open: () => Effect.gen(function* () { return 1 }) } }`
        ),
        has: `Effect.fn("Till.open")`
      }
    },
    declined: {
      "a name declared twice": gen("", `const f = (n: number) => Effect.gen(function* () { const n = 1 })`),
      recursion: gen(
        "",
        `const f = (n: number): Effect.Effect<void> => Effect.gen(function* () { if (n) yield* f(n - 1) })`
      ),
      hoisting: gen("", `const early = f()\nfunction f() { return Effect.gen(function* () {}) }`),
      "a default export": gen("", `export default function f() { return Effect.gen(function* () {}) }`),
      "an alias as the return type": gen("", `const f = (): Task => Effect.gen(function* () {})`),
      "a span with attributes": gen(
        "",
        `const f = (n: number) => Effect.gen(function* () {}).pipe(Effect.withSpan("f", { attributes: { n } }))`
      ),
      "the adapter": gen("", `const f = () => Effect.gen(function* (_) {})`),
      this: gen("", `const till = { f(n = this.size) { return Effect.gen(function* () {}) } }`)
    }
  }
})
