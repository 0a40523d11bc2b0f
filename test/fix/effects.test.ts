import { describeCodemods, gen } from "./support.ts"

const BOOM = `class Boom extends Data.TaggedError("Boom")<{}> {}`
const piped = (step) => `import { Effect } from "effect"\nexport const main = Effect.succeed(2).pipe(${step})\n`
// Stands in for a client's tag, and shows the query and the parameters that it is given.
const SQL = `const sql = (parts: TemplateStringsArray, ...values: Array<unknown>) => Effect.succeed([parts.join("?"), ...values])`
const query = (text) => gen(`const name = "O'Neil"\nreturn yield* sql\`${text}\``, SQL)

describeCodemods({
  "class-self-mismatch": {
    unsafe: {
      "a Schema class": {
        code: gen(
          `return new B({ b: 1 }).b`,
          `class A extends Schema.Class<A>("A")({}) {}\nclass B extends Schema.Class<A>("B")({ b: Schema.Number }) {}`,
          "Effect, Schema"
        ),
        has: `Schema.Class<B>("B")`,
        broken: true
      },
      "a tag": {
        versions: ["3"],
        code: gen(
          `return B.key`,
          `class A extends Context.Tag("A")<A, 1>() {}\nclass B extends Context.Tag("B")<A, A>() {}`,
          "Context, Effect"
        ),
        has: `("B")<B, A>()`
      },
      "a service": {
        versions: ["4"],
        code: gen(
          `return B.key`,
          `class A extends Context.Service<A, 1>()("A") {}\nclass B extends Context.Service<A, A>()("B") {}`,
          "Context, Effect"
        ),
        has: `<B, A>()("B")`
      }
    },
    declined: { "type parameters": gen(``, `class B<T> extends Schema.Class<A>("B")({}) {}`, "Effect, Schema") }
  },
  "no-return-effect-in-gen": {
    unsafe: {
      "a failure": { code: gen(`if (Date.now() > 0) return Effect.fail("no")\nreturn 1`), gives: { failure: "no" } },
      "one branch": {
        code: gen(`return Date.now() < 0 ? 1 : (Effect.succeed(2).pipe(Effect.map((n) => n + 1)))`),
        gives: { value: 3 }
      },
      "a constant": { code: gen(`return Effect.void`), gives: {}, has: "return yield* Effect.void" }
    },
    declined: {
      "a declared type": `import { Effect } from "effect"\nEffect.gen(function* (): Effect.fn.Return<void> { return Effect.void })`
    }
  },
  "no-quoted-sql-parameter": {
    unsafe: {
      "a whole value": {
        code: query("SELECT 'a' WHERE n = '${name}' AND m = '${name + \"'\"}'"),
        gives: { value: ["SELECT 'a' WHERE n = ? AND m = ?", "O'Neil", "O'Neil'"] }
      },
      "a pattern": {
        code: query("SELECT 1 -- it's\nWHERE n LIKE '%${name}-${1}%' AND m = ${2}"),
        gives: { value: ["SELECT 1 -- it's\n  WHERE n LIKE ? AND m = ?", "%O'Neil-1%", 2] }
      }
    },
    declined: {
      "an interval": query("SELECT now() - INTERVAL '${name} days'"),
      "a definition": query("CREATE USER a PASSWORD '${name}'")
    }
  },
  "no-promise-in-sync": {
    unsafe: {
      sync: { code: gen(`return "" + (yield* Effect.sync(async () => 1))`), gives: { value: "1" } },
      try: {
        code: gen(
          `const rejected = Promise.reject(1)\nrejected.catch(() => {})\nyield* Effect.try({ try: () => Promise.resolve(rejected), catch: () => "no" })`
        ),
        gives: { failure: "no" }
      },
      map: {
        code: piped(`Effect.map(async (n): Promise<number> => n + 1), Effect.map((n) => "" + n)`),
        gives: { value: "3" }
      },
      "map, data first": {
        code: gen(`return "" + (yield* Effect.map(Effect.succeed(1), n => Promise.resolve(n)))`),
        gives: { value: "1" }
      }
    },
    declined: {
      "a promise on one path": gen(`yield* Effect.sync(() => { if (a) return Promise.resolve(1); return 2 })`)
    }
  },
  "no-throw-in-effect": {
    unsafe: {
      "an error of the file": {
        code: gen(`if (Date.now() > 0) throw new Boom()\nreturn 1`, BOOM, "Data, Effect"),
        has: "return yield* new Boom()",
        gives: { failure: { _tag: "Boom" } }
      },
      "an assertion": {
        code: gen(`if (Date.now() < 0) throw new Error("Unreachable: time runs forward")\nreturn 1`),
        has: `return yield* Effect.die(new Error("Unreachable`
      },
      "a host that is unreachable": {
        code: gen(`if (Date.now() < 0) throw new Error("Host unreachable")\nreturn 1`),
        has: "Effect.fail("
      },
      "any value": { code: gen(`throw(yield* Effect.succeed("no")); // why`), has: "// why", gives: { failure: "no" } },
      "a catch clause": { code: gen(`try { JSON.parse("{") } catch { throw "no" }`), gives: { failure: "no" } },
      map: {
        code: piped(`Effect.map((n) => {\n  if (n > 5) throw 5\n  if (n > 1) throw "no"\n  return n\n})`),
        gives: { failure: "no" }
      },
      "a function expression": {
        code: piped(`Effect.map(function (n) { if (n > 1) throw "no"; return n })`),
        gives: { failure: "no" }
      },
      "map, with nothing thrown": piped(`Effect.map((n) => {\n  if (n > 5) throw 5\n  return n\n})`),
      flatMap: {
        code: piped(
          `Effect.flatMap((n) => {\n  if (n > 5) throw 5\n  return n > 1 ? Effect.fail("own") : Effect.succeed(n)\n})`
        ),
        gives: { failure: "own" }
      },
      tap: { versions: ["3"], code: piped(`Effect.tap((n) => { if (n > 1) throw "no" })`), gives: { failure: "no" } }
    },
    declined: {
      "a try that would catch it": gen(`try { throw 1 } catch { return 2 }`),
      "a finally that would be skipped": gen(`try { a() } catch { throw 1 } finally { b() }`),
      "a result that may be a promise": piped(`Effect.andThen((n) => { if (n) throw 1; return load(n) })`),
      "a map that gives an Effect": piped(`Effect.map((n) => { if (n) throw 1; return Effect.succeed(n) })`),
      this: piped(`Effect.map((n) => { throw this.error })`)
    }
  },
  "no-runpromise-in-effect": {
    unsafe: {
      runSync: {
        code: gen(`return Effect.runSync(Effect.succeed(1)) + Effect.succeed(2).pipe(Effect.runSync)`),
        has: "(yield* Effect.succeed(1)) + (yield* Effect.succeed(2))"
      },
      "an Exit": gen(
        `const exit = pipe(Effect.fail(1), Effect.runSyncExit)\nreturn Exit.isFailure(exit)`,
        "",
        "Effect, Exit, pipe"
      ),
      "the line before has no semicolon": gen(
        `const list = [1]\nEffect.runSync(Effect.succeed(list)).push(2)\nreturn list`
      ),
      "a dropped promise": {
        code: gen(`if (Date.now() > 0) void Effect.log("a").pipe(Effect.asVoid, Effect.runPromise)`),
        logs: ["a"]
      },
      "a method whose interface allows no error": {
        code: gen(
          `return yield* service.one`,
          `const risky: Effect.Effect<number, string> = Effect.succeed(1)
const service = { one: Effect.gen(function* () { return Effect.runSync(risky) }) } satisfies { one: Effect.Effect<number> }`
        ),
        has: "yield* Effect.orDie(risky)"
      },
      "a fork": gen(
        `const fiber = Effect.runFork(Effect.succeed(1))\nreturn yield* Fiber.join(fiber)`,
        "",
        "Effect, Fiber"
      ),
      "a wrapper": {
        code: gen(`return yield* Effect.promise(async () => await Effect.runPromise(Effect.succeed(1)))`),
        has: "return yield* Effect.succeed(1)"
      },
      "a wrapper with a catch": gen(
        `yield* Effect.tryPromise({ try: () => Effect.runPromise(Effect.fail(1)), catch: () => "no" })`
      )
    },
    declined: {
      "a nested callback": gen(`return [1].map((n) => Effect.runSync(Effect.succeed(n)))`),
      "a promise that is used": gen(`Effect.runPromise(Effect.void).then(done)`),
      options: gen(`Effect.runPromise(Effect.void, { signal })`),
      "a try": gen(`try { Effect.runSync(risky) } catch { return 1 }`)
    }
  }
})
