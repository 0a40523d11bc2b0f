import { expect, test } from "vitest"
import { describeCodemods, fix, gen } from "./support.ts"

const GONE = `export class Gone extends Data.TaggedError("Gone")<{ readonly id: string }> {}`
const failing = (above, names = "Data, Effect") => gen(`return yield* new Gone({ id: "a" })`, above, names)
const needing = (imports) =>
  failing(`${imports}\nexport class Gone extends Data.TaggedError("Gone")<{ readonly id: string }> { limit = LIMIT }`)
const withErrors = (errors) => ({ code: failing(GONE), files: { "src/errors.ts": errors } })
const caught = (body, above = "") =>
  gen(`const error = ${body}\nreturn [error.message, error.cause ?? null, error instanceof Error]`, above)

describeCodemods({
  "tagged-error-location": {
    safe: {
      "an exported class, which another file imports": {
        code: failing(`/** Doc. */\n${GONE} // remark`),
        files: { "src/user.ts": `import { Gone } from "./orders.js"\nexport const gone = new Gone({ id: "b" })\n` },
        has: [`/** Doc. */\n${GONE} // remark`, `import { Effect } from "effect"`, `export { Gone } from "./errors.js"`]
      },
      "a private class": { code: failing(GONE.replace("export ", "")), lacks: "export { Gone }" },
      "a default export": { code: failing(GONE.replace("export", "export default")), has: "export default Gone" },
      "a constant": gen(
        `return yield* new Gone<{ id: string }>({ id: "a" })`,
        `const Gone = Data.TaggedError("Gone")`,
        "Data, Effect"
      ),
      "into a module of another style": withErrors(
        `import * as Data from 'effect/Data';\n\nexport class Old extends Data.TaggedError('Old') {}`
      ),
      "a module that the errors module loads first anyway": {
        code: needing(`import { OLD } from "./errors.js"\nimport { LIMIT } from "./a.js"\nexport const old = OLD`),
        files: {
          "src/a.ts": "export const LIMIT = 1\n",
          "src/errors.ts": `import { LIMIT } from "./a.js"\nexport const OLD = LIMIT\n`
        }
      },
      "all that is under a heading for errors": {
        code: failing(
          `// ====\n// Error types\n// ====\n\n${GONE}\n\nclass B extends Data.TaggedError("B") {}\n\n// Orders\n`
        ),
        has: `from "./errors.js"\n\n// Orders`,
        lacks: "Error types"
      },
      "names that are left to types, or to a type parameter": {
        code: `import { Data, Effect, Schema } from "effect"\nexport class Gone extends Schema.TaggedError<Gone>()("Gone", {}) {}\nclass B extends Data.TaggedError("B") {}\nexport type Of<Data> = [Data, Gone, Schema.Struct.Fields]\nexport const main = Effect.void\n`,
        has: `import { Effect, type Schema } from "effect"\nimport type { Gone } from "./errors.js"`
      },
      "one that refers to another": failing(
        `class Inner extends Data.TaggedError("Inner") {}\nclass Gone extends Data.TaggedError("Gone")<{ id: string; inner?: Inner }> {}`
      ),
      "a parameter named like a constant of the file": failing(
        `const n = 1\nclass Gone extends Data.TaggedError("Gone")<{ id: string }> { twice(n: number) { return n * 2 } }`
      )
    },
    unsafe: {
      "with the imports that it needs": {
        code: failing(
          `import { Id, type Extra } from "./ids.js"\nexport class Gone extends Schema.TaggedError<Gone>()("Gone", { id: Id }) { declare extra?: Extra }`,
          "Effect, Schema"
        ),
        files: {
          "src/ids.ts": `import { Schema } from "effect"\nexport const Id = Schema.String\nexport type Extra = 1\n`
        }
      },
      "with what it uses only in types, which is then not loaded": {
        code: failing(
          `import { Pool } from "./pool.js"\nexport const pool = new Pool()\nexport class Gone extends Data.TaggedError("Gone")<{ id: string; pool?: Pool }> {}`
        ),
        files: { "src/pool.ts": "export class Pool {}\n" },
        has: `import type { Pool } from "./pool.js"`
      },
      "a twin of one that is there": withErrors(`import { Data } from "effect"\n${GONE}\n`),
      "into a module that loads another": withErrors(`import "node:os"\n`),
      "into a module that does something": withErrors(`export const startedAt = Date.now()\n`),
      "a class that does something when it is defined": failing(GONE.replace("{}", "{ static at = Date.now() }")),
      "the last under a heading of another kind": failing(`// --- Stock ---\n\n${GONE}\n\n// --- Orders ---\n`),
      "a linter that sorts imports by name": {
        code: failing(GONE),
        files: {
          "package.json": `{ "type": "module" }`,
          "eslint.config.js": `export default [{ rules: { "sort-imports": 2 } }]`
        }
      }
    },
    declined: {
      "a file that holds nothing else": `import { Data } from "effect"\n${GONE}\n`,
      "a generated file": `// @generated\n${failing(GONE)}`,
      "a generated errors module": withErrors(`/* Written by a tool. DO NOT EDIT. */\nexport {}`),
      "a constant of its own file": needing("export const LIMIT = Date.now()"),
      "a cycle through its file": {
        code: needing(`import { LIMIT } from "./a.js"`),
        files: { "src/a.ts": `import "./b.js"`, "src/b.ts": `import "./orders.js"` }
      },
      "a cycle through the errors module": {
        code: needing(`import { LIMIT } from "./a.js"`),
        files: { "src/a.ts": `export * from "./errors.js"`, "src/errors.ts": "export {}" }
      },
      "a cycle through an alias": {
        code: needing(`import { LIMIT } from "app/a"`),
        files: {
          "src/a.ts": `import "app/orders"`,
          "tsconfig.json": `{ "compilerOptions": { "paths": { "app/*": ["./src/*"] } } } // comment`
        }
      },
      "the package's own name, with no build to follow": {
        code: needing(`import { LIMIT } from "shop/a"`),
        files: { "package.json": `{ "name": "shop", "exports": { "./*": "./dist/*.js" } }` }
      },
      "an alias that leads nowhere": needing(`import { LIMIT } from "~/a"`),
      "an errors module that imports the file": withErrors(`import { main } from "./orders.js"`),
      "a clash of classes": withErrors(`export class Gone {}`),
      "a clash of imports": withErrors(`import { Data } from "other"`),
      "a clash behind export *": {
        code: failing(GONE),
        files: { "src/errors.ts": `export * from "./a.js"`, "src/a.ts": "export class Gone {}" }
      },
      "a global that the errors module hides": {
        code: needing(""),
        files: { "src/errors.ts": "export const LIMIT = 1" }
      },
      "a folder named errors": { code: failing(GONE), files: { "src/errors/index.ts": "export {}" } },
      "a folder of pages": {
        code: failing(GONE),
        file: "pages/orders.ts",
        files: { "package.json": `{ "dependencies": { "next": "1" } }` }
      },
      "a merged namespace": failing(`${GONE}\nexport namespace Gone { export const a = 1 }`),
      "a class in a function": gen(GONE.replace("export ", ""), "", "Data, Effect")
    }
  },
  "no-bare-new-error": {
    unsafe: {
      "a message": {
        code: gen("return yield* Effect.fail(new Error(`User ${1} not found`))"),
        has: "return yield* new UserNotFoundError(",
        gives: { failure: { _tag: "UserNotFoundError", message: "User 1 not found" } }
      },
      "a cause": caught(`new TypeError("a", { cause: 1 })`),
      "options, over several lines": caught(
        `Error(\n  message, // why\n  options,\n)`,
        `const message = "a", options = { cause: 1 }`
      ),
      "no arguments": caught(`new Error`),
      "an optional message": caught(`make()`, `const make = (text?: string) => new Error(text)`),
      "an optional property": caught(`new Error(reply.text)`, `const reply: { text?: string } = {}`),
      "a variable that may be unset": caught(`new Error(text)`, `const text = process.env.EFFLINT_UNSET`),
      "a branch with no message": caught(`new Error(Date.now() < 0 ? "a" : undefined)`),
      "a constant's name in the message": {
        code: caught(`new Error("API_TOKEN is missing")`),
        has: "new ApiTokenMissingError"
      },
      "two of one name": {
        code: gen(
          `return [new Error("Disk is missing"), new Error("Disk is missing: again")].map(({ message }) => message)`
        ),
        has: "DiskMissingError"
      },
      "a name that is taken": {
        code: caught(`new Error("Disk is missing")`),
        files: { "src/errors.ts": "export const DiskMissingError = 1\n" },
        has: "new OrdersError"
      },
      "in the errors module": {
        code: caught(`early`, `const early = Object.freeze(new Error("Disk is missing"))`),
        file: "src/errors.ts"
      }
    },
    declined: {
      "nothing to name it after": { code: gen(`return new Error("Something went wrong")`), file: "src/utils.ts" },
      "spread arguments": gen(`return new Error(...parts)`),
      "a list that later holds another": gen(`const all = [new Error("a")]\nall.push(other)`),
      "a cast that adds a field": gen(
        `const error = new Error("a")\n;(error as Error & { status: number }).status = 1`
      ),
      "a class that the file tests for": gen(
        `const error: unknown = new TypeError("a")\nreturn error instanceof TypeError`
      ),
      "an aggregate": gen(`return new AggregateError([], "a")`),
      "a variable that later holds another": gen(`let last = new Error("a")\nlast = other`)
    }
  },
  "use-tagged-error": {
    unsafe: {
      "a private class, with its calls": {
        code: caught(`new Gone("a", { cause: 1 })`, `class Gone extends Error {}`),
        has: `new Gone({ message: "a", cause: 1 })`
      },
      "a class with no message": {
        code: gen(`return yield* Effect.fail(new Gone())`, `class Gone extends Error {}`),
        gives: { failure: { _tag: "Gone" } }
      },
      "an exported class, whose callers go on compiling": {
        code: caught(`new Gone("a")`, `export class Gone extends Error {}`),
        files: {
          "src/user.ts": `import { Gone } from "./orders.js"\nexport const gone = new Gone("b", { cause: 1 })\n`
        }
      },
      "a constructor and a tag": {
        code: gen(
          `return yield* Effect.catchTag(Effect.fail(new Gone(7)), "gone", (error) => Effect.succeed([error.id, error.message, error.name]))`,
          `export class Gone extends Error {\n  readonly _tag = "gone";\n  constructor(readonly id: number) {\n    super(\`No \${id}\`)\n    this.name = "Gone"\n  }\n}`
        ),
        lacks: "_tag"
      }
    },
    declined: {
      "a base of others": gen("", `class Base extends Error {}\nclass Gone extends Base {}`),
      "a member that Effect has": gen("", `class Gone extends Error { pipe() {} }`),
      "spread arguments": gen("", `class Gone extends Error { constructor(...all: [string]) { super(...all) } }`)
    }
  }
})

test("a move leaves both files as a person would write them", () => {
  const before = `import { Data, Effect } from 'effect';\nimport { a } from './a';\n\n// One.\nexport class A extends Data.TaggedError('A') {}\nclass C extends Data.TaggedError('C') {}\n\nexport const b = Effect.fail(new A(a));\n\nexport class B extends Data.TaggedError('B') {}\n`
  expect(fix({ "src/orders.ts": before }, "tagged-error-location").files).toEqual({
    "src/orders.ts": `import { Effect } from 'effect';\nimport { a } from './a';\nimport { A } from './errors';\n\nexport { A, B } from './errors';\n\nexport const b = Effect.fail(new A(a));\n`,
    "src/errors.ts": `import { Data } from 'effect';\n\n// One.\nexport class A extends Data.TaggedError('A') {}\n\nexport class C extends Data.TaggedError('C') {}\n\nexport class B extends Data.TaggedError('B') {}\n`
  })
})

test.each([
  [{ moduleResolution: "bundler" }, "./errors"],
  [{ module: "NodeNext" }, "./errors.js"],
  [{ module: "nodenext", allowImportingTsExtensions: true }, "./errors.ts"]
])("a file's first relative import follows %j", (compilerOptions, specifier) => {
  const files = {
    "tsconfig.json": `{ "extends": "./base" }`,
    "base.json": JSON.stringify({ compilerOptions }),
    "src/orders.ts": failing(GONE)
  }
  expect(fix(files, "tagged-error-location").text).toContain(`import { Gone } from "${specifier}"`)
})

test.each([
  ['"Failed to fetch the user: " + id', "FetchUserError"],
  ["`No session found for ${id}`", "SessionNotFoundError"],
  ['"API_TOKEN is required"', "MissingApiTokenError"],
  ["`[sync] Unknown message type ${id}`", "UnknownMessageTypeError"],
  ["`${id} must be at least 1`", "ChargeCardError"],
  ["`Expected ${id} but got none`", "ChargeCardError"],
  ["`${id} not found`", "ChargeCardError"],
  ['"Unknown error"', "ChargeCardError"]
])("an error that says %s is named %s", (message, name) => {
  const code = `import { Effect } from "effect"\nexport const chargeCard = (id) => Effect.fail(new Error(${message}))\n`
  expect(fix({ "src/orders.ts": code }, "no-bare-new-error").text).toContain(`new ${name}(`)
})

test.each([
  ["handleExport", "ExportError"],
  ["attachServerOrFail", "AttachServerError"]
])("an error with no telling message in %s is named %s", (owner, name) => {
  const code = `import { Effect } from "effect"\nexport const ${owner} = (text) => Effect.fail(new Error(text))\n`
  expect(fix({ "src/orders.ts": code }, "no-bare-new-error").text).toContain(`new ${name}(`)
})

test("a first relative import in a folder that has none follows the folder above", () => {
  const files = {
    "package.json": "{}",
    "tsconfig.json": JSON.stringify({ compilerOptions: { module: "preserve", allowImportingTsExtensions: true } }),
    "src/index.ts": `import "./shop/orders"\n`,
    "src/shop/orders.ts": failing(GONE)
  }
  expect(fix(files, "tagged-error-location", { file: "src/shop/orders.ts" }).text).toContain(`from "./errors"`)
})

test("a file's first relative import follows its neighbours before its tsconfig, but not their tests", () => {
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions: { module: "preserve", allowImportingTsExtensions: true } }),
    "src/a.test.ts": `import "./orders.js"\n`,
    "src/cart.ts": `import "./orders"\n`,
    "src/orders.ts": failing(GONE)
  }
  expect(fix(files, "tagged-error-location").text).toContain(`import { Gone } from "./errors"`)
})
