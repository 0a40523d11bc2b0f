import { describeCodemods, gen } from "./support.ts"

const PLATFORM = { "package.json": `{ "type": "module", "dependencies": { "@effect/platform": "*" } }` }
const MODEL = "src/domain/order.ts"

/** A case in each version, whose `main` gets a service that the test sets up. `services` is the text of services.ts. */
const served = (name, services, imports, body, rest) =>
  Object.fromEntries(
    ["3", "4"].map((version) => [
      `${name}, in ${version}`,
      {
        versions: [version],
        files: { ...PLATFORM, "src/services.ts": services(version) },
        code: `${gen(body, `${imports}\nimport { serve } from "./services.js"`).trimEnd()}.pipe(serve)\n`,
        ...rest
      }
    ])
  )

const inMemory = (version) => `import { Effect } from "effect"
import { FileSystem } from "${version === "3" ? "@effect/platform" : "effect"}"
const files = new Map<string, string>()
export const serve = Effect.provideService(FileSystem.FileSystem, FileSystem.makeNoop({
  exists: (file) => Effect.succeed(files.has(file)),
  makeDirectory: () => Effect.void,
  readFileString: (file) => Effect.succeed(files.get(file) ?? ""),
  writeFileString: (file, text) => Effect.sync(() => void files.set(file, text))
}))`

// Answers each request with what it was sent. The code before the fix fails on the scheme, without a connection.
const echo = (version) => `import { Effect } from "effect"
import { HttpClient, HttpClientResponse } from "${version === "3" ? "@effect/platform" : "effect/http"}"
export const serve = Effect.provideService(HttpClient.HttpClient, HttpClient.make((request) => {
  const body = "body" in request.body ? new TextDecoder().decode(request.body.body as Uint8Array) : null
  const sent = [request.method, request.url, request.headers["content-type"] ?? null, body]
  return Effect.succeed(HttpClientResponse.fromWeb(request, Response.json(sent)))
}))`

const onDisk = (body, imports = `import * as fs from "node:fs"`) => ({ files: PLATFORM, code: gen(body, imports) })
const online = (body) => ({ files: PLATFORM, code: gen(body) })
const ORDER = `const Order = Schema.Struct({ total: Schema.Number })\ntype Order = typeof Order.Type`

describeCodemods({
  "no-manual-json-decode": {
    unsafe: {
      "a value of any type": gen(
        `const text = '{"a":{"b":1}}'\nreturn (yield* Effect.try(() => JSON.parse(text))).a.b`
      ),
      "a catch": gen(
        `return yield* Effect.try({\n  try: () => JSON.parse("{") as unknown,\n  catch: (error) => (error instanceof Error ? "bad" : String(error))\n})`
      ),
      "a record": gen(
        `const all = yield* Effect.try(() => JSON.parse('{"a":1}') as Record<string, unknown>)\nall.b = 2\nreturn all`
      ),
      "an interface of the file, and an angle cast": {
        code: gen(
          `const bytes = Buffer.from('{"id":1}')\nreturn yield* Effect.isFailure(Effect.try(() => <User>JSON.parse(bytes.toString())))`,
          `interface User { id: string }`
        ),
        gives: { value: true }
      },
      "a cast to a Schema's type": {
        code: gen(
          `return yield* Effect.isFailure(Effect.try(() => JSON.parse('{"total":"1"}') as Order))`,
          ORDER,
          "Effect, Schema"
        ),
        gives: { value: true }
      },
      "a decode after it, in 3": {
        versions: ["3"],
        code: gen(
          `return yield* Effect.try(() => JSON.parse('{"total":1}')).pipe(Effect.flatMap(Schema.decodeUnknown(Order)))`,
          ORDER,
          "Effect, Schema"
        ),
        has: `Schema.decodeUnknown(Schema.parseJson(Order))('{"total":1}')\n`
      },
      "a decode after it, in 4": {
        versions: ["4"],
        code: gen(
          `return yield* Effect.try(() => JSON.parse('{"total":1}')).pipe(Effect.flatMap(Schema.decodeUnknownEffect(Order)), Effect.orDie)`,
          ORDER,
          "Effect, Schema"
        ),
        has: `Schema.fromJsonString(Order))('{"total":1}').pipe(Effect.orDie)`
      }
    },
    declined: {
      "a reviver": gen(`yield* Effect.try(() => JSON.parse(text, revive))`),
      "text that may throw": gen(`yield* Effect.try(() => JSON.parse(read()))`),
      "text that may change before the Effect runs": gen(
        `let text = "1"\nconst parsed = Effect.try(() => JSON.parse(text))\ntext = "2"`
      ),
      "a type from elsewhere": gen(`yield* Effect.try(() => JSON.parse(text) as Order)`)
    }
  },
  "no-interface-in-models": {
    unsafe: {
      "every kind of field": {
        file: MODEL,
        code: `import { Effect, Option } from "effect"
type Status = "open" | "paid"
export interface Order {
  /** Never reused. */
  readonly id: string; // primary
  readonly status: Status | null
  readonly lines: ReadonlyArray<Line>
  readonly note?: string | undefined
  readonly "placed-at": Date
  readonly tags: readonly string[]
  readonly buyer: { readonly vip: boolean, readonly code: string | number }
  readonly coupon: Option.Option<bigint>
}
export interface Line {
  counts: number[]
  extra?: Record<string, unknown>
}
const line: Line = { counts: [] }
line.counts = [1]
line.counts.push(2)
const order: Order = { id: "a", status: null, lines: [line], "placed-at": new Date(0), tags: [], buyer: { vip: true, code: 1 }, coupon: Option.none() }
export const main = Effect.succeed(Schema.is(Order)(order) && !Schema.is(Order)({ ...order, status: "lost" }))
`.replace(`"effect"`, `"effect"\nimport * as Schema from "effect/Schema"`),
        broken: true,
        has: ["/** Never reused. */", "id: Schema.String, // primary", "export type Order = typeof Order.Type"],
        gives: { value: true }
      },
      "a file without imports": {
        file: MODEL,
        code: `export interface Order {\n  readonly total: number;\n}\nexport { main } from "./main.js";\n`,
        files: {
          "src/domain/main.ts": `import { Effect } from "effect"\nimport type { Order } from "./order.js"\nexport const main = Effect.succeed<Order>({ total: 1 })`
        },
        has: `import { Schema } from "effect";\n`
      }
    },
    declined: {
      "an imported type": { file: MODEL, code: `import type { Id } from "./id.js"\nexport interface Order { id: Id }` },
      "type parameters": { file: MODEL, code: `export interface Page<A> { items: Array<A> }` },
      "a recursive type": { file: MODEL, code: `export interface Tree { children: Array<Tree> }` },
      "a name that is taken": {
        file: MODEL,
        code: `export interface Order { id: string }\nexport function Order() {}`
      },
      "a global that the file uses": { file: MODEL, code: `export interface Event { id: string }\nnew Event("a")` }
    }
  },
  "no-direct-fs": {
    unsafe: {
      ...served(
        "a namespace",
        inMemory,
        `import * as fs from "node:fs"`,
        `// first\nif (!fs.existsSync("a.txt")) fs.writeFileSync("a.txt", JSON.stringify([1]))\nreturn fs.readFileSync("a.txt", "utf8").length`,
        { has: "const fs = yield* FileSystem.FileSystem\n  // first", lacks: "node:fs", gives: { value: 3 } }
      ),
      ...served(
        "bytes that are decoded at once",
        inMemory,
        `import { readFileSync } from "fs"`,
        `return readFileSync("none.txt").toString()`,
        { gives: { value: "" } }
      ),
      ...served(
        "promises, where fs is taken",
        inMemory,
        `import { mkdir, readFile as read, writeFile } from "fs/promises"`,
        `const fs = "b.txt"\nyield* Effect.promise(() => mkdir("c", { recursive: true }))\nyield* Effect.promise(() => writeFile(fs, "text"))
return yield* Effect.tryPromise({ try: () => read(fs, { encoding: "utf-8" }), catch: () => "no" })`,
        { has: "fileSystem.readFileString(fs)", lacks: "fs/promises", gives: { value: "text" } }
      )
    },
    declined: {
      "a nested callback": onDisk(`return files.map((file) => fs.existsSync(file))`),
      "a Buffer": onDisk(`return fs.readFileSync("a")`),
      "data that may not be text": onDisk(`fs.writeFileSync("a", data)`),
      "a URL": onDisk(`return fs.existsSync(new URL("a", import.meta.url))`),
      "one use that it lacks": onDisk(`if (fs.existsSync("a")) fs.watch("a")`),
      "a try": onDisk(`try { return fs.readFileSync("a", "utf8") } catch { return "" }`),
      "no platform package": { versions: ["3"], code: onDisk(`return fs.existsSync("a")`).code }
    }
  },
  "no-fetch-in-effect": {
    unsafe: {
      ...served(
        "a response that is checked and read",
        echo,
        "",
        `const response = yield* Effect.tryPromise({ try: (signal) => fetch("mock://a", { signal }), catch: () => "no" })
if (!response.ok) return response.status
return yield* Effect.promise(() => response.json())`,
        { has: `HttpClient.get("mock://a")`, gives: { value: ["GET", "mock://a", null, null] } }
      ),
      ...served(
        "ok compared with a boolean",
        echo,
        "",
        `const response = yield* Effect.promise(() => fetch("mock://a"))\nreturn [response.ok === true, response.ok === false, response.ok !== false]`,
        {
          has: "[(response.status >= 200 && response.status < 300), (response.status < 200",
          gives: { value: [true, false, true] }
        }
      ),
      ...served(
        "a response that is awaited and read",
        echo,
        "",
        `return yield* Effect.tryPromise({\n  try: async () => {\n    const response = await fetch("mock://a")\n    return await response.json()\n  },\n  catch: () => "no"\n})`,
        { gives: { value: ["GET", "mock://a", null, null] } }
      ),
      ...served(
        "a deletion",
        echo,
        "",
        `return (yield* Effect.promise(() => fetch("mock://a", { method: "DELETE" }).then((r) => r.text()))).includes("DELETE")`,
        { gives: { value: true } }
      ),
      ...served(
        "a body",
        echo,
        "",
        `return yield* Effect.promise(() =>
  fetch("mock://a", { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify([1]) }).then((r) => r.json())
)`,
        { gives: { value: ["POST", "mock://a", "application/json", "[1]"] } }
      )
    },
    declined: {
      "an option that it lacks": online(`yield* Effect.promise(() => fetch(url, { redirect: "manual" }))`),
      "a Response that is passed on": online(`const response = yield* Effect.promise(() => fetch(url))\nuse(response)`),
      "a body that is used as any": online(
        `const data = yield* Effect.promise(() => fetch(url).then((r) => r.json()))\nreturn data.id`
      ),
      "more work in the thunk": online(`yield* Effect.promise(async () => { await fetch(url); done() })`),
      "a bare promise": online(`const pending = fetch(url)`)
    }
  }
})
