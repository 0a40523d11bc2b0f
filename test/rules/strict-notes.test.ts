import { execFileSync } from "node:child_process"
import { describe, expect, test } from "vitest"
import { messageFor, rules } from "../../src/rules/catalog.ts"
import { examplesFor, parseNote } from "../../src/rules/notes.ts"
import { effectProject, pathOf, scan } from "./support.ts"

const optional = rules.filter(({ group }) => group !== "recommended")
const ATOMS = {
  3: `import { Atom, Registry } from "@effect-atom/atom-react"`,
  4: `import { Atom, AtomRegistry as Registry } from "effect/reactivity"`
}

/** What a note says of Effect: the body of a generator that shows it, and the value that it returns. */
const CLAIMS = {
  "getOrThrow is a defect": [
    `return yield* Effect.sync(() => Option.getOrThrow(Option.none())).pipe(Effect.orElseSucceed(() => 0), Effect.exit, Effect.map(({ _tag }) => _tag))`,
    "Failure"
  ],
  "ignore logs nothing": [
    `const lines = []
    const logger = Logger.make(({ message }) => void lines.push(message))
    const logged = Effect.provide(Logger.layer ? Logger.layer([logger]) : Logger.replace(Logger.defaultLogger, logger))
    yield* Effect.fail(1).pipe(Effect.ignore, Effect.andThen(Effect.log("after")), logged)
    return lines.flat()`,
    ["after"]
  ],
  "tryPromise gives every rejection one tag": [
    `const errors = yield* Effect.forEach([1, new RangeError()], (cause) => Effect.flip(Effect.tryPromise(() => Promise.reject(cause))))
    return errors.map(({ _tag }) => _tag.slice(0, 7))`,
    ["Unknown", "Unknown"]
  ],
  "all and forEach run one Effect at a time": [
    `const steps = []
    const task = (name) => Effect.gen(function* () { steps.push(name); yield* Effect.sleep(1); steps.push(name) })
    yield* Effect.all([task("a"), task("b")])
    yield* Effect.forEach(["c", "d"], task)
    return steps.join("")`,
    "aabbccdd"
  ],
  "an inline layer is built on each run": [
    `let built = 0
    const work = Effect.provide(Effect.void, Layer.effectDiscard(Effect.sync(() => built++)))
    yield* Effect.all([work, work])
    return built`,
    2
  ],
  "a spaced schedule goes on until times ends it": [
    `let tries = 0
    const flaky = Effect.suspend(() => (++tries % 40 === 0 ? Effect.void : Effect.fail("down")))
    yield* Effect.retry(flaky, Schedule.spaced(0))
    yield* Effect.ignore(Effect.retry(flaky, { schedule: Schedule.spaced(0), times: 2 }))
    return tries`,
    43
  ],
  "Effect.fn names a span": [
    `return yield* Effect.fn("ship")(function* () { return (yield* Effect.currentSpan).name })()`,
    "ship"
  ],
  "Config names a missing setting": [
    `return String(yield* Effect.flip((Config.Port ?? Config.port)("SHOP_PORT"))).includes("SHOP_PORT")`,
    true
  ],
  "OptionFromNullOr encodes to null": [
    `return Schema.encodeSync(Schema.OptionFromNullOr(Schema.String))(Option.none())`,
    null
  ],
  "Atom.set alone changes nothing": [
    `const [registry, open] = [Registry.make(), Atom.keepAlive(Atom.make(false))]
    Atom.set(open, true)
    return registry.get(open)`,
    false
  ],
  "an atom that is not mounted loses a write": [
    `const [registry, open] = [Registry.make(), Atom.make(false)]
    registry.set(open, true)
    for (let turn = 0; turn < 500 && registry.getNodes().size > 0; turn++) yield* Effect.sleep(10)
    return registry.get(open)`,
    false
  ],
  "a refresh runs an atom again, and its finalizer, but not the function that it returned": [
    `const [registry, calls] = [Registry.make(), []]
    const atom = Atom.make((get) => {
      calls.push("run")
      get.addFinalizer(() => calls.push("finalizer"))
      return () => calls.push("returned")
    })
    registry.mount(atom)
    registry.refresh(atom)
    registry.get(atom)
    return calls`,
    ["run", "finalizer", "run"]
  ]
}

describe.each(["3", "4"])("on Effect %s", (major) => {
  const run = (code) => {
    const { root } = effectProject(major, { "run.js": code })
    return JSON.parse(execFileSync(process.execPath, ["run.js"], { cwd: root, encoding: "utf8" }))
  }

  test("what the notes say of Effect is so", () => {
    const claims = Object.entries(CLAIMS)
    const results = run(`import { Config, Effect, Layer, Logger, Option, Schedule, Schema } from "effect"
      ${ATOMS[major]}
      const results = {}
      ${claims.map(([name, [body]]) => `results["${name}"] = await Effect.runPromise(Effect.gen(function* () { ${body} }))`).join("\n")}
      console.log(JSON.stringify(results))`)
    expect(results).toEqual(Object.fromEntries(claims.map(([name, [, value]]) => [name, value])))
  })

  test("each part of Effect that a message names exists", () => {
    const speaking = optional.filter((rule) => examplesFor(parseNote(rule.note), major).length > 0)
    const names = speaking.flatMap(
      (rule) => messageFor(rule, major).match(/\b(?:Clock|Config|Data|DateTime|Effect|Layer|Random|Schema)\.\w+/g) ?? []
    )
    const values = names.filter((name) => name !== "Data.TaggedEnum")
    expect(values.length).toBeGreaterThan(20)
    expect(
      run(
        `import * as Fx from "effect"\nconsole.log(JSON.stringify([${values.map((name) => `Fx.${name} ? [] : "${name}"`)}].flat()))`
      )
    ).toEqual([])
  })

  test.each(optional.map((rule) => [rule.id, rule]))("the bad example of %s has that one finding", (id, rule) => {
    for (const example of examplesFor(parseNote(rule.note), major).filter(({ verdict }) => verdict === "Bad")) {
      expect(scan(pathOf(example), example.code, { version: major }).map((finding) => finding.rule)).toEqual([id])
    }
  })
})
