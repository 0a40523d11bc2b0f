import { expect } from "vitest"
import { describeCodemods, gen } from "./support.ts"

describeCodemods({
  "no-console-log": {
    unsafe: {
      levels: {
        code: gen(`console.log("a", 1)\nconsole.warn("b")\nglobalThis.console.error("c")\nreturn 1`),
        logs: ["a 1", "b", "c"]
      },
      "a yield among the arguments": { code: gen(`console.log(yield* Effect.succeed(2))`), logs: ["2"] },
      "the unbraced body of an if": {
        code: gen(`if (Date.now() < 0) console.log("a")\nelse console.log("b")`),
        logs: ["b"]
      },
      branches: {
        code: gen(`const on = Date.now() > 0\non && console.log("a")\non ? console.info("b") : console.warn("c")`),
        logs: ["a", "b"]
      },
      "an alias": {
        code: `import { Effect as E } from "effect"\nexport const main = E.gen(function* () { console.info("a") })`,
        has: `yield* E.logInfo("a")`
      },
      "a bare gen": {
        code: `import { gen } from "effect/Effect"\nexport const main = gen(function* () { console.info("a") })`,
        has: `import * as Effect from "effect/Effect"`
      },
      "a format string": { code: gen(`console.log("%d items", 1)`), has: `yield* Console.log("%d items", 1)` },
      "a method with no logger": { code: gen(`console.table([1])`), has: "yield* Console.table([1])" },
      "a command's output": {
        code: gen(`console.error("a")`),
        file: "src/cli/list.ts",
        has: `yield* Console.error("a")`
      },
      "an Effect.sync that does more": {
        code: gen(
          `let n = 0\nreturn yield* Effect.sync(() => { console.warn("a", n++); console.warn("b"); return n })`
        ),
        has: `Effect.gen(function* () { yield* Effect.logWarning("a", n++); yield* Effect.logWarning("b"); return n })`
      },
      "all that an Effect.sync does": {
        code: gen(`const n = 1\nyield* Effect.sync(() => console.warn("a", n))`),
        has: `yield* Effect.logWarning("a", n)`,
        logs: ["a 1"]
      },
      "arguments that are worked out at each run": {
        code: gen(
          `let n = 0\nconst count = Effect.sync(() => { console.log(n++) })\nyield* count\nyield* count\nreturn n`
        ),
        logs: ["0", "1"]
      }
    },
    declined: {
      "an Effect.sync that may throw": gen(`yield* Effect.sync(() => { console.log(1); if (done()) throw 1 })`),
      "a branch whose value is used": gen(`return on && console.log(1)`),
      "a nested callback": gen(`[1].forEach((n) => { console.log(n) })`),
      "a value that is used": gen(`return console.log(1)`),
      "a method that Effect lacks": gen(`console.time("a")`),
      "a try whose finally would be skipped": gen(`try { console.log(1) } finally { done() }`),
      "a shadowed Effect": gen(`const Effect = 1\nconsole.log(Effect)`)
    }
  },
  "require-yield-star": {
    safe: {
      "a value": {
        code: gen(`const n = yield Effect.succeed(2)\nyield(Effect.log("a"))\nreturn n`),
        broken: true,
        gives: { value: 2 },
        logs: ["a"]
      }
    },
    declined: { nothing: gen(`yield`), "a number": gen(`yield 1`), "a promise": gen(`yield Promise.resolve(1)`) }
  },
  "require-return-yield": {
    safe: {
      "an unbraced if": {
        code: gen(`if (Date.now() > 0) yield* Effect.fail("no")\nreturn 1`),
        has: `return yield* Effect.fail`,
        gives: { failure: "no" }
      },
      "a variable whose type another return sets": gen(
        `return yield* step`,
        `let step = Effect.gen(function* () {\n  if (Date.now() < 0) yield* Effect.fail("no")\n  return Date.now() * 0\n})\nstep = Effect.succeed(2)`
      ),
      "one test after another": gen(
        `const kind = ["a", "b", "c"].at(0) as "a" | "b" | "c"\nif (kind === "b") yield* Effect.fail("b")\nif (kind === "c") yield* Effect.fail("c")\nreturn kind`
      )
    },
    unsafe: {
      "code after it, which a linter would call unreachable": gen(
        `const total = 1\nif (Date.now() < 0) {\n  yield* Effect.fail("no")\n  return total\n}\nreturn total`
      ),
      "a case": gen(`switch (Date.now()) {\n  case 0:\n    yield* Effect.die("no")\n    break\n}\nreturn 1`),
      "an else that the linter would call useless": {
        code: gen(`if (Date.now() < 0) yield* Effect.fail("no")\nelse yield* Effect.void\nreturn 1`),
        files: { "package.json": `{ "type": "module" }`, ".oxlintrc.json": `{ "rules": { "no-else-return": "warn" } }` }
      }
    },
    declined: {
      ...Object.fromEntries(
        [
          `let step = GEN\nstep = other`,
          `const make = () => GEN.pipe(Effect.delay(1))\nlet step = make()\nif (a) step = other`,
          `const steps = [GEN]\nsteps.push(other)`,
          `const holder = { step: GEN }\nholder.step = other`,
          `function run(step = GEN) {}`
        ].map((above) => [
          `a type that is assigned to again: ${above}`,
          gen("", above.replace("GEN", `Effect.gen(function* () { yield* Effect.fail("no") })`))
        ])
      ),
      "narrowing after it": gen(
        `const n = Date.now() > 0 ? 1 : undefined\nif (n === undefined) return\nyield* Effect.fail("no")\nreturn n + 1`
      ),
      "a value that would be left undefined": gen(`if (existing) yield* Effect.fail("taken")\nreturn existing?.id`),
      "a literal that is tested again": gen(
        `if (state === "closed") { yield* Effect.fail("no") }\nswitch (state) { case "closed": return 0 }`
      ),
      "another literal than the only one left": gen(
        `if (state !== "open") yield* Effect.fail("no")\nreturn state === "closed"`
      ),
      "narrowing after an if that no branch gets through": gen(
        `const n = load()\nif (a) { return 1 } else { yield* Effect.fail("no") }\nreturn typeof n === "string" ? n.length : 0`
      ),
      "unreachable code where it is refused": {
        code: gen(`yield* Effect.fail("no")\nreturn 1`),
        files: { "tsconfig.json": `{ "compilerOptions": { "allowUnreachableCode": false } }` }
      }
    }
  },
  "no-floating-effect": {
    safe: {
      logs: { code: gen(`Effect.log("a")\nEffect.logError("b").pipe(Effect.annotateLogs("k", 1))`), logs: ["a", "b"] },
      branches: {
        code: gen(`Date.now() > 0 && Effect.log("a")\nDate.now() < 0 ? Effect.log("b") : Effect.log("c")`),
        logs: ["a", "c"]
      },
      "parentheses after a guard": { code: gen(`const n = 1\n;(Effect.log(n))`), logs: ["1"] }
    },
    unsafe: {
      "a failure": { code: gen(`Effect.fail("no")\nreturn 1`), gives: { failure: "no" } },
      "a log that goes on to fail": {
        code: gen(`Effect.log("a").pipe(Effect.andThen(Effect.fail("no")))`),
        gives: { failure: "no" }
      },
      "the end of a callback": {
        code: gen(
          `yield* Effect.addFinalizer(() => Effect.void).pipe(Effect.scoped, Effect.tap(() => {\n  Effect.log("a")\n}))`
        ),
        broken: true,
        gives: {},
        logs: ["a"]
      }
    },
    declined: {
      "a plain callback": gen(`[1].forEach(() => { Effect.log("a") })`),
      "the top level": gen("", `Effect.log("a")`)
    }
  },
  "no-gen-adapter": {
    safe: {
      "every form of call": {
        code: gen(`const a = yield* _(Effect.succeed([1].map((_) => _ + 1)))
const b = yield* _(
  Effect.succeed(yield* _(Effect.succeed(\`x
    y\`))),
)
const c = yield* _(Effect.succeed(1), Effect.map((n) => n + 1))
const d = yield* _(/* kept */ Effect.succeed(3),)
const e = yield* _(Effect.succeed(4)).pipe(Effect.map(String))
return [a, b.length > 0, c, d, e]`).replace("function* ()", "function* (_)"),
        broken: true,
        has: [`import { Effect, pipe }`, "/* kept */"],
        gives: { value: [[2], true, 2, 3, "4"] }
      },
      "a dollar": {
        code: gen(`return yield* $(Effect.succeed(1))`).replace("* ()", "* ($)"),
        versions: ["3"],
        has: "yield* Effect.succeed(1)"
      }
    },
    declined: {
      "an adapter that is passed on": gen(`return helper(_)`).replace("* ()", "* (_)"),
      "a taken pipe": gen(`const pipe = 1\nyield* _(a, b)`).replace("* ()", "* (_)")
    }
  },
  "no-silent-catch": {
    unsafe: Object.fromEntries(
      [
        ["3", "catchAll"],
        ["4", "catch"]
      ].flatMap(([version, name]) =>
        Object.entries({
          piped: `Effect.fail("no").pipe(\n  Effect.${name}(() => Effect.succeed(0))\n)`,
          "data-first": `Effect.${name}(Effect.fail("no"), () => { return Effect.succeed(0) })`,
          "on its own": `recover(Effect.fail("no"))\nfunction recover(self: Effect.Effect<number, string>) { return Effect.${name}(() => Effect.succeed(0))(self) }`,
          "a step of Effect.fn": `Effect.fn("f")(function* () { return yield* Effect.fail("no") }, Effect.${name}(() => { return Effect.succeed(0) }))()`,
          "a cause": `Effect.fail("no").pipe(Effect.${name}Cause(() => Effect.succeed(0)))`,
          "a defect": `Effect.die("no").pipe(Effect.${name}Defect((_) => Effect.succeed(0)))`
        }).map(([shape, code]) => [
          `${name}, ${shape}`,
          {
            code: `import { Effect } from "effect"\nexport const main = ${code}\n`,
            versions: [version],
            has: `Effect.logWarning("${shape === "on its own" ? "recover" : "orders"} failed", `,
            ...(/cause|defect/.test(shape) ? {} : { logs: [expect.stringMatching(/ failed no$/)] })
          }
        ])
      )
    )
  },
  "no-outdated-api": {
    safe: {
      members: {
        code: gen(
          `const wait: Duration.DurationInput = 0\nreturn yield* Effect.catchAll(Effect.fail(wait), Effect.succeed)`,
          "",
          "Duration, Effect"
        ),
        versions: ["4"],
        broken: true,
        gives: { value: 0 }
      },
      "a module": {
        code: gen(
          `const map: ServiceMap.ServiceMap<never> = ServiceMap.empty()\nreturn ServiceMap.isServiceMap(map)`,
          "",
          "Effect, ServiceMap"
        ),
        versions: ["4"],
        broken: true,
        gives: { value: true },
        lacks: "ServiceMap"
      },
      "an imported member and a path": {
        code: gen(
          `return yield* catchAll(Effect.fail(typeof Headers.empty), Effect.succeed)`,
          `import { catchAll } from "effect/Effect"\nimport * as Headers from "effect/unstable/http/Headers"`
        ),
        versions: ["4"],
        broken: true,
        gives: { value: "object" }
      },
      "the old Schema package": {
        code: gen(`return Schema.is(Schema.String)("a")`, `import { Schema } from "@effect/schema"`),
        versions: ["3"],
        broken: true,
        gives: { value: true },
        has: `import { Effect, Schema } from "effect"`
      }
    },
    declined: { "a change of type": { code: gen(`yield* Effect.either(Effect.void)`), versions: ["4"] } }
  }
})
