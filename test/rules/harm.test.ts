// Runs the bad example in each bug rule's note on real Effect, and shows the harm that the note claims.
import { LibsqlClient } from "@effect/sql-libsql"
import * as Effect3 from "effect/Effect"
import * as ManagedRuntime from "effect/ManagedRuntime"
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
  const runtime = ManagedRuntime.make(LibsqlClient.layer({ url: ":memory:" }))
  onTestFinished(() => runtime.dispose())
  const sql = await runtime.runPromise(LibsqlClient.LibsqlClient)
  await Effect3.runPromise(sql`CREATE TABLE users AS SELECT 'buyer@example.com' AS email`)
  if (major === "3") return sql

  const [{ Effect }, { SqlClient, Statement }] = Object.values(PACKAGES[4])
  const { Reactivity } = await import("effect4/reactivity")
  const execute = (text, parameters) => Effect.tryPromise(() => Effect3.runPromise(sql.unsafe(text, parameters)))
  const options = { acquirer: Effect.succeed({ execute }), compiler: Statement.makeCompilerSqlite(), driver: "sqlite", spanAttributes: [] }
  return Effect.runPromise(Effect.provide(SqlClient.make(options), Reactivity.layer))
}

test("every bug rule is tried here", ({ task }) => {
  const tried = task.file.tasks.at(-1).tasks.map(({ name }) => name.split(":")[0])
  const bugRules = rules.filter(({ group, metadata }) => group === "recommended" && metadata.roles.includes("test"))
  expect(new Set(tried)).toEqual(new Set(bugRules.map(({ id }) => id)))
})

describe.each(["3", "4"])("on Effect %s", (major) => {
  const { Cause, Effect, Exit, Fiber, Logger } = PACKAGES[major].effect

  const example = (id, wanted) =>
    examplesFor(parseNote(rules.find((rule) => rule.id === id).note), major).find(({ verdict }) => verdict === wanted).code

  /** The exports of a module, given a value for each of its `declare const`s. */
  function evaluate(code, declared = {}) {
    const module = { exports: {} }
    const require = (name) => (name === "./errors.js" ? evaluate(ERRORS) : PACKAGES[major][name])
    const script = transformSync(code, { loader: "ts", format: "cjs" }).code
    new Function("module", "require", ...Object.keys(declared), script)(module, require, ...Object.values(declared))
    return module.exports
  }
  const bad = (id, declared) => evaluate(example(id, "Bad"), declared)
  const good = (id, declared) => evaluate(example(id, "Good"), declared)

  /** What the compiler says of the bad and the good example, each followed by the same use of it. */
  function typeErrors(id, use) {
    const files = { "bad.ts": `${example(id, "Bad")}\n${use}`, "good.ts": `${example(id, "Good")}\n${use}`, "errors.ts": ERRORS }
    const lines = compile(effectProject(major, files)).output.split("\n")
    return { bad: lines.filter((line) => line.startsWith("bad.ts")), good: lines.filter((line) => line.startsWith("good.ts")) }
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
    const errors = typeErrors("require-return-yield", 'export const next = Effect.map(reserve("tea", 1), (left) => left - 1)')
    expect(errors).toEqual({ bad: [expect.stringContaining("'left' is possibly 'undefined'")], good: [] })
  })

  test("no-floating-effect: nothing is logged", () => {
    const logsOf = ({ ship }) => {
      const logs = []
      const logger = Logger.make(({ message }) => logs.push(String(message)))
      Effect.runSync(Effect.provide(ship, major === "3" ? Logger.replace(Logger.defaultLogger, logger) : Logger.layer([logger])))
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
    expect(await defectOf(evaluate(example("class-self-mismatch", "Bad") + use).program)).toContain("Service not found: Billing")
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
    const find = (load) => Effect.provideService(load("no-quoted-sql-parameter").findUser("buyer@example.com"), SqlClient.SqlClient, sql)
    expect(await Effect.runPromise(find(good))).toEqual([{ email: "buyer@example.com" }])
    expect(await Effect.runPromise(Effect.orElseSucceed(find(bad), () => []))).toEqual([])
  })

  test("no-outdated-api: the old name is not there, and the new one is", () => {
    const errors = typeErrors("no-outdated-api", "")
    expect(errors).toEqual({ bad: [expect.stringContaining(major === "3" ? "'@effect/schema'" : "'either'")], good: [] })
    if (major === "4") expect(() => bad("no-outdated-api")).toThrow("either is not a function")
  })
})
