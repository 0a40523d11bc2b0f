// Runs the bad example in each bug rule's note on real Effect, and shows the harm that the note claims.
import { LibsqlClient } from "@effect/sql-libsql"
import * as Effect3 from "effect/Effect"
import * as ManagedRuntime3 from "effect/ManagedRuntime"
import { transformSync } from "esbuild"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { rules } from "../../src/rules/catalog.ts"
import { examplesFor, parseNote } from "../../src/rules/notes.ts"
import { compile, effectProject, ERRORS } from "./support.ts"

const PACKAGES = {
  3: { effect: await import("effect"), "@effect/sql": await import("@effect/sql") },
  4: { effect: await import("effect4"), "effect/sql": await import("effect4/sql") }
}

/** A real SQLite database with one user, as a SqlClient of this major version. Effect 4 has no driver here, so it borrows 3's. */
async function usersDatabase(major) {
  const runtime = ManagedRuntime3.make(LibsqlClient.layer({ url: ":memory:" }))
  onTestFinished(() => runtime.dispose())
  const sql = await runtime.runPromise(LibsqlClient.LibsqlClient)
  await Effect3.runPromise(sql`CREATE TABLE users AS SELECT 'buyer@example.com' AS email`)
  if (major === "3") return sql

  const [{ Effect }, { SqlClient, Statement }] = Object.values(PACKAGES[4])
  const { Reactivity } = await import("effect4/reactivity")
  const execute = (text, parameters) => Effect.tryPromise(() => Effect3.runPromise(sql.unsafe(text, parameters)))
  const options = {
    acquirer: Effect.succeed({ execute }),
    compiler: Statement.makeCompilerSqlite(),
    driver: "sqlite",
    spanAttributes: []
  }
  return Effect.runPromise(Effect.provide(SqlClient.make(options), Reactivity.layer))
}

test("every bug rule is tried here", ({ task }) => {
  const tried = task.file.tasks.at(-1).tasks.map(({ name }) => name.split(":")[0])
  const bugRules = rules.filter(({ metadata }) => metadata.category === "bug")
  expect(bugRules.map(({ id }) => id).filter((id) => !tried.includes(id))).toEqual([])
})

describe.each(["3", "4"])("on Effect %s", (major) => {
  const { Cause, Effect, Exit, Fiber, Logger, ManagedRuntime, Schema } = PACKAGES[major].effect

  const example = (id, wanted) =>
    examplesFor(parseNote(rules.find((rule) => rule.id === id).note), major).find(({ verdict }) => verdict === wanted)
      .code

  /** The exports of a module, given a value for each of its `declare const`s. */
  function evaluate(code, { vitest, ...declared } = {}) {
    const module = { exports: {} }
    const require = (name) => (name === "./errors.js" ? evaluate(ERRORS) : { ...PACKAGES[major], vitest }[name])
    const script = transformSync(code, { loader: "ts", format: "cjs", target: "node20" }).code
    new Function("module", "require", ...Object.keys(declared), script)(module, require, ...Object.values(declared))
    return module.exports
  }
  const bad = (id, declared) => evaluate(example(id, "Bad"), declared)
  const good = (id, declared) => evaluate(example(id, "Good"), declared)

  /** What the compiler says of the bad and the good example, each followed by the same use of it. */
  function typeErrors(id, use) {
    const files = {
      "bad.ts": `${example(id, "Bad")}\n${use}`,
      "good.ts": `${example(id, "Good")}\n${use}`,
      "errors.ts": ERRORS
    }
    const lines = compile(effectProject(major, files)).output.split("\n")
    return {
      bad: lines.filter((line) => line.startsWith("bad.ts")),
      good: lines.filter((line) => line.startsWith("good.ts"))
    }
  }

  const defectOf = async (effect) => {
    const exit = await Effect.runPromiseExit(effect)
    expect(Exit.isFailure(exit) && (major === "3" ? Cause.isDie : Cause.hasDies)(exit.cause), "it dies").toBe(true)
    return String(Cause.squash(exit.cause))
  }

  test.runIf(major === "3")("require-yield-star: the fiber dies", async () => {
    await defectOf(bad("require-yield-star").total)
    expect(Effect.runSync(good("require-yield-star").total)).toBe(20)
  })

  test.runIf(major === "4")("require-yield-star: a number passes for a string", () => {
    expect(Effect.runSync(bad("require-yield-star").total)).toBe(20)
    const errors = typeErrors("require-yield-star", "export const text: Effect.Effect<string> = total")
    expect(errors).toEqual({ bad: [], good: [expect.stringContaining("is not assignable")] })
  })

  test("require-return-yield: the generator stops, but its types are not narrowed", () => {
    const { reserve } = bad("require-return-yield")
    expect(Effect.runSync(Effect.flip(reserve("tea", undefined)))._tag).toBe("OutOfStock")
    const errors = typeErrors(
      "require-return-yield",
      'export const next = Effect.map(reserve("tea", 1), (left) => left - 1)'
    )
    expect(errors).toEqual({ bad: [expect.stringContaining("'left' is possibly 'undefined'")], good: [] })
  })

  test("no-floating-effect: nothing is logged", () => {
    const logsOf = ({ ship }) => {
      const logs = []
      const logger = Logger.make(({ message }) => logs.push(String(message)))
      Effect.runSync(
        Effect.provide(ship, major === "3" ? Logger.replace(Logger.defaultLogger, logger) : Logger.layer([logger]))
      )
      return logs
    }
    expect([bad, good].map((load) => logsOf(load("no-floating-effect")))).toEqual([[], ["Shipped"]])
  })

  test("no-return-effect-in-gen: the caller gets a success that holds an Effect", () => {
    expect(Effect.isEffect(Effect.runSync(bad("no-return-effect-in-gen").reserve("tea", 0)))).toBe(true)
    expect(Effect.runSync(Effect.flip(good("no-return-effect-in-gen").reserve("tea", 0)))._tag).toBe("OutOfStock")
  })

  test("no-finally-in-effect: the clean-up is skipped on failure and on interruption", async () => {
    const unlocks = async (load, charge) => {
      const unlock = vi.fn()
      const fiber = Effect.runFork(Effect.exit(load("no-finally-in-effect", { charge, unlock }).pay))
      await Effect.runPromise(Effect.andThen(Effect.sleep(1), Fiber.interrupt(fiber)))
      return unlock.mock.calls.length
    }
    const charges = [Effect.succeed(1), Effect.fail(new Error("declined")), Effect.never]
    expect(await Promise.all(charges.map((charge) => unlocks(bad, charge)))).toEqual([1, 0, 0])
    expect(await Promise.all(charges.map((charge) => unlocks(good, charge)))).toEqual([1, 1, 1])
  })

  test("no-promise-in-sync: the Effect succeeds at once, and the rejection passes it by", async () => {
    const charge = () => Promise.reject(new Error("declined"))
    await expect(Effect.runSync(bad("no-promise-in-sync", { charge }).pay)).rejects.toThrow("declined")
    expect((await Effect.runPromise(Effect.flip(good("no-promise-in-sync", { charge }).pay)))._tag).toBe("PaymentError")
  })

  test("class-self-mismatch: the compiler takes one service for the other, and the program dies", async () => {
    const use = `
      import * as Fx from "effect"
      const plan = Fx.Effect.gen(function* () { return (yield* Billing).plan })
      export const program: Fx.Effect.Effect<string> = Fx.Effect.provideService(plan, Mailer, { from: "shop" })`
    expect(typeErrors("class-self-mismatch", use).bad).toEqual([])
    expect(await defectOf(evaluate(example("class-self-mismatch", "Bad") + use).program)).toContain(
      "Service not found: Billing"
    )
  })

  test("no-gen-adapter: Effect 3 still passes it, and in Effect 4 calling it is a defect", async () => {
    const { total } = bad("no-gen-adapter")
    if (major === "3") expect(Effect.runSync(total)).toBe(20)
    else expect(await defectOf(total)).toContain("TypeError")
    expect(Effect.runSync(good("no-gen-adapter").total)).toBe(20)
  })

  test("no-quoted-sql-parameter: the user is not found", async () => {
    const sql = await usersDatabase(major)
    const { SqlClient } = Object.values(PACKAGES[major])[1]
    const find = (load) =>
      Effect.provideService(load("no-quoted-sql-parameter").findUser("buyer@example.com"), SqlClient.SqlClient, sql)
    expect(await Effect.runPromise(find(good))).toEqual([{ email: "buyer@example.com" }])
    expect(await Effect.runPromise(Effect.orElseSucceed(find(bad), () => []))).toEqual([])
  })

  test("no-outdated-api: the old name is not there, and the new one is", () => {
    const errors = typeErrors("no-outdated-api", "")
    expect(errors).toEqual({
      bad: [expect.stringContaining(major === "3" ? "'@effect/schema'" : "'either'")],
      good: []
    })
    if (major === "4") expect(() => bad("no-outdated-api")).toThrow("either is not a function")
  })

  const failureOf = (effect) => Effect.runPromise(Effect.flip(effect))
  const declined = { charge: () => Promise.reject(new Error("declined")) }

  test("no-finally-in-effect: what `using` holds is not disposed of on failure", async () => {
    const code = `import { Effect } from "effect"
      export const pay = Effect.gen(function* () { using held = lock; yield* charge })`
    const disposals = async (charge) => {
      const dispose = vi.fn()
      await Effect.runPromiseExit(evaluate(code, { charge, lock: { [Symbol.dispose]: dispose } }).pay)
      return dispose.mock.calls.length
    }
    expect([await disposals(Effect.void), await disposals(Effect.fail("declined"))]).toEqual([1, 0])
  })

  test("no-effect-as-value: a guest is let in", () => {
    const accessOf = (load) => Effect.runSync(load("no-effect-as-value", { isAdmin: Effect.succeed(false) }).access)
    expect([bad, good].map(accessOf)).toEqual(["granted", "denied"])
  })

  test("no-effect-in-sync: what should fail succeeds", async () => {
    const reserve = (load) => load("no-effect-in-sync", { stock: Effect.succeed(0) }).reserve
    expect(Effect.isEffect(Effect.runSync(reserve(bad)))).toBe(true)
    expect((await failureOf(reserve(good)))._tag).toBe("OutOfStock")
  })

  test.each(["no-unreachable-catch", "no-throw-in-catch"])("%s: the rejection is a defect", async (id) => {
    await defectOf(bad(id, declined).pay)
    expect((await failureOf(good(id, declined).pay))._tag).toBe("PaymentError")
  })

  test("no-promise-in-succeed: the Effect succeeds at once, and the rejection passes it by", async () => {
    await expect(Effect.runSync(bad("no-promise-in-succeed", declined).pay)).rejects.toThrow("declined")
    expect((await failureOf(good("no-promise-in-succeed", declined).pay))._tag).toBe("PaymentError")
  })

  const bodyOfTest = (load) => {
    const it = vi.fn()
    load("no-effect-in-plain-test", { price: Effect.succeed(1), vitest: { expect, it } })
    return it.mock.calls[0][1]
  }
  test("no-effect-in-plain-test: this test passes, with a wrong price", () => bodyOfTest(bad)())
  test("no-effect-in-plain-test: once it is run, it fails", () =>
    expect(bodyOfTest(good)()).rejects.toThrow("to be 300"))

  test("no-fork-in-layer: under a ManagedRuntime the fiber ends before the layer does", async () => {
    const survives = async (load) => {
      let wake
      const woken = new Promise((resolve) => (wake = resolve))
      const tick = vi.fn()
      const poll = Effect.andThen(
        Effect.promise(() => woken),
        Effect.sync(tick)
      )
      const runtime = ManagedRuntime.make(load("no-fork-in-layer", { poll }).Poller)
      await runtime.runPromise(Effect.sleep(1))
      wake()
      await runtime.runPromise(Effect.sleep(5))
      await runtime.dispose()
      return tick.mock.calls.length > 0
    }
    expect([await survives(bad), await survives(good)]).toEqual([false, true])
  })

  /** An example for Effect 3, which Effect 4 is to run unharmed. */
  const fromEffect3 = (id, verdict, declared) =>
    evaluate(
      examplesFor(parseNote(rules.find((rule) => rule.id === id).note), "3").find((one) => one.verdict === verdict)
        .code,
      declared
    )

  test("require-scoped-layer: in Effect 3 there is no scope", async () => {
    const disconnect = vi.fn()
    const program = (verdict) =>
      Effect.provide(
        Effect.void,
        fromEffect3("require-scoped-layer", verdict, { disconnect: Effect.sync(disconnect) }).Connection
      )
    if (major === "3") expect(await defectOf(program("Bad"))).toContain("Service not found: effect/Scope")
    await Effect.runPromise(program(major === "3" ? "Good" : "Bad"))
    expect(disconnect).toHaveBeenCalledOnce()
  })

  test("no-chained-provide: Effect 3 connects twice", async () => {
    const connections = async (verdict) => {
      const connect = vi.fn()
      await Effect.runPromise(
        fromEffect3("no-chained-provide", verdict, { connect: Effect.sync(connect), serve: Effect.void }).main
      )
      return connect.mock.calls.length
    }
    expect([await connections("Bad"), await connections("Good")]).toEqual([major === "3" ? 2 : 1, 1])
  })

  test("no-duplicate-service-key: one service answers for the other", () => {
    const sender = (load) => {
      const { Mailer, Billing } = load("no-duplicate-service-key")
      const program = Effect.gen(function* () {
        return (yield* Mailer).from
      })
      return Effect.runSync(
        program.pipe(Effect.provideService(Billing, { plan: "free" }), Effect.provideService(Mailer, { from: "shop" }))
      )
    }
    expect([bad, good].map(sender)).toEqual([undefined, "shop"])
  })

  test("no-schema-class-constructor: decoding builds the wrong value", () => {
    const daysOf = (load) => Schema.decodeUnknownSync(load("no-schema-class-constructor").Rental)({ days: 14 }).days
    expect([bad, good].map(daysOf)).toEqual([NaN, 14])
  })

  test("no-shadowed-error-field: the printed error loses its tag", () => {
    const printed = (load) => {
      const { UnknownUser } = load("no-shadowed-error-field")
      return Cause.pretty(Cause.fail(new UnknownUser({ name: "Ada", userName: "Ada" }))).split(":")[0]
    }
    expect([bad, good].map(printed)).toEqual(["Ada", "UnknownUser"])
  })

  test("no-sync-decode-in-effect: bad input is a defect", async () => {
    await defectOf(bad("no-sync-decode-in-effect").readPrice("free"))
    expect((await failureOf(good("no-sync-decode-in-effect").readPrice("free")))._tag).toMatch(/ParseError|SchemaError/)
  })

  test.runIf(major === "4")("no-non-effect-yield: the fiber dies", async () => {
    await defectOf(bad("no-non-effect-yield").stock)
    expect(Effect.runSync(good("no-non-effect-yield").stock)).toBe(12)
  })
})
