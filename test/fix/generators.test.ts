import { describeCodemods, gen } from "./support.ts"

describeCodemods({
  "no-console-log": {
    safe: {
      levels: { code: gen(`console.log("a", 1)\nconsole.warn("b")\nglobalThis.console.error("c")\nreturn 1`), logs: ["a 1", "b", "c"] },
      "a yield among the arguments": { code: gen(`console.log(yield* Effect.succeed(2))`), logs: ["2"] },
      "the unbraced body of an if": { code: gen(`if (Date.now() < 0) console.log("a")\nelse console.log("b")`), logs: ["b"] },
      "an alias": {
        code: `import { Effect as E } from "effect"\nexport const main = E.gen(function* () { console.info("a") })`,
        has: `yield* E.logInfo("a")`
      },
      "a bare gen": {
        code: `import { gen } from "effect/Effect"\nexport const main = gen(function* () { console.info("a") })`,
        has: `import * as Effect from "effect/Effect"`
      }
    },
    declined: {
      "a nested callback": gen(`[1].forEach((n) => { console.log(n) })`),
      "a value that is used": gen(`return console.log(1)`),
      "a format string": gen(`console.log("%d items", 1)`),
      "a method with no logger": gen(`console.table([1])`),
      "a shadowed Effect": gen(`const Effect = 1\nconsole.log(Effect)`)
    }
  }
})
