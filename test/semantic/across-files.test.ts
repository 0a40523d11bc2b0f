// A result that rests on other files, under the cache and under --staged.
import * as fs from "node:fs"
import { setTimeout } from "node:timers/promises"
import { expect, test } from "vitest"
import { effect3, project } from "../support/project.ts"
import { CLEAN } from "../support/sources.ts"

const BARREL = 'export { Effect } from "effect"\n'
const OWN = "export const Effect = { gen: (body: () => unknown) => body }\n"
const user = (from) => `import { Effect } from "${from}"\nexport const a = Effect.gen(function* () {\n  throw 1\n})\n`
const FOUND = ["src/a.ts:3 no-throw-in-effect"]
const paths = (target) => JSON.stringify({ compilerOptions: { paths: { "@app/fx": [target] } } })

const CLEAN_FILES = Array.from({ length: 12 }, (_, index) => `src/clean-${index}.ts`)

function cachedProject(files) {
  const clean = CLEAN_FILES.map((file) => [file, CLEAN])
  const made = project({ ...effect3, ...Object.fromEntries(clean), ".gitignore": "cache\n", ...files })
  return {
    ...made,
    found: (...flags) => made.findings(["scan", ...flags], { env: { EFFLINT_CACHE_DIR: made.at("cache") } })
  }
}

test.each([
  ["the imported file", { "src/a.ts": user("./fx.js"), "src/fx.ts": BARREL }, { "src/fx.ts": OWN }],
  [
    "a file behind a renaming re-export",
    {
      "src/a.ts": user("./fx.js"),
      "src/fx.ts": 'export { Fx as Effect } from "./inner.js"\n',
      "src/inner.ts": 'export { Effect as Fx } from "effect"\n'
    },
    { "src/inner.ts": 'export { Stream as Fx } from "effect"\n' }
  ],
  [
    "a declaration, under the same exports",
    { "src/a.ts": user("./fx.js"), "src/fx.ts": 'import * as E from "effect"\nexport const Effect = E.Effect\n' },
    { "src/fx.ts": OWN }
  ],
  [
    "a barrel's own export, which hides one that it passed on",
    { "src/a.ts": user("./fx.js"), "src/fx.ts": 'export * from "./inner.js"\n', "src/inner.ts": BARREL },
    { "src/fx.ts": `export * from "./inner.js"\n${OWN}` }
  ],
  ["which file a specifier names", { "src/a.ts": user("./fx"), "src/fx/index.ts": BARREL }, { "src/fx.ts": OWN }],
  [
    "a tsconfig",
    { "src/a.ts": user("@app/fx"), "src/fx.ts": BARREL, "src/own.ts": OWN, "tsconfig.json": paths("./src/fx.ts") },
    { "tsconfig.json": paths("./src/own.ts") }
  ],
  [
    "a package.json",
    {
      "src/a.ts": user("#fx"),
      "src/fx.ts": BARREL,
      "src/own.ts": OWN,
      "package.json": '{ "imports": { "#fx": "./src/fx.ts" } }'
    },
    { "package.json": '{ "imports": { "#fx": "./src/own.ts" } }' }
  ]
])("a cached result does not outlive a change to %s", (_, before, after) => {
  const made = cachedProject(before)
  expect(made.found()).toEqual(FOUND)
  made.write(after)
  expect(made.found()).toEqual([])
})

test("a missing file is seen when it comes, in folders old enough to be known by their stamps", async () => {
  const files = { "src/a.ts": user("./fx"), "src/fx/index.ts": BARREL, "elsewhere/note.txt": "" }
  const [beside, linked] = [cachedProject(files), cachedProject(files)]
  const inNewFolder = cachedProject({ "src/a.ts": user("./later/deep/fx.js") })
  // Making a link's target leaves the link's own folder as it was.
  fs.symlinkSync(linked.at("elsewhere/fx.ts"), linked.at("src/fx.ts"))
  await setTimeout(2100)
  const found = () => [beside, linked, inNewFolder].map((made) => made.found("src/a.ts", ...CLEAN_FILES))
  expect(found()).toEqual([FOUND, FOUND, []])
  beside.write({ "src/fx.ts": OWN })
  linked.write({ "elsewhere/fx.ts": OWN })
  inNewFolder.write({ "src/later/deep/fx.ts": BARREL })
  expect(found()).toEqual([[], [], FOUND])
})

test("a file that was far from Effect is scanned once what it imports comes near", () => {
  const made = cachedProject({ "src/a.ts": user("./fx.js"), "src/fx.ts": OWN })
  expect(made.found()).toEqual([])
  made.write({ "src/fx.ts": BARREL })
  expect(made.found()).toEqual(FOUND)
})

test("a change that a run on other files took in is not lost to this one", () => {
  const made = cachedProject({ "lib/fx.ts": OWN, "lib/a.ts": user("./fx.js"), "src/b.ts": user("../lib/fx.js") })
  expect(made.found()).toEqual([])
  made.write({ "lib/fx.ts": BARREL })
  expect(made.found("src")).toEqual(["src/b.ts:3 no-throw-in-effect"])
  expect(made.found()).toEqual(["lib/a.ts:3 no-throw-in-effect", "src/b.ts:3 no-throw-in-effect"])
})

test("--staged reads imported files and tsconfigs from the index", () => {
  const files = { "src/fx.ts": BARREL, "src/own.ts": OWN, "tsconfig.json": paths("./src/fx.ts") }
  const made = cachedProject(files)
  made.commit()
  made.write({ "src/a.ts": user("@app/fx") })
  made.git("add", "src/a.ts")
  made.write({ "src/fx.ts": OWN, "tsconfig.json": paths("./src/own.ts") })
  expect([made.found("--staged"), made.found()]).toEqual([FOUND, []])
})

test("an import that is missing, broken, not text, huge or cyclic is unknown", () => {
  const targets = {
    broken: `${BARREL}const = (`,
    binary: Buffer.from([0xff, 0xfe, 0x00, 0xd8, 0xff]),
    huge: `${BARREL}// ${"x".repeat(9 * 2 ** 20)}`,
    deep: `${BARREL}x = ${"(".repeat(100_000)}1${")".repeat(100_000)}`,
    star: 'export * from "./star.js"\n',
    named: 'export { Effect } from "./named.js"\n',
    alias: 'import { Effect as E } from "./alias.js"\nexport const Effect = E\n'
  }
  const made = project({
    ...effect3,
    ...Object.fromEntries(Object.entries(targets).map(([name, text]) => [`lib/${name}.ts`, text])),
    ...Object.fromEntries(
      ["missing", ...Object.keys(targets)].map((name) => [`src/${name}.ts`, user(`../lib/${name}.js`)])
    )
  })
  expect(made.run(["scan", "src", "--format", "compact"])).toMatchObject({ status: 0, stdout: "" })
})

test("a dropped query on a Drizzle table is found and yielded, where the driver is Effect's", () => {
  const files = {
    "src/schema.ts": `import { pgTable } from "drizzle-orm/pg-core"\nexport const users = pgTable("users", {})\nexport const key = {}\n`,
    "src/a.ts": `import { Effect } from "effect"
import * as schema from "./schema.js"
export const save = (tx) => Effect.gen(function* () {
  tx.insert(schema.users).values({})
  tx.delete(schema.users).where(old).run()
  tx.update(schema.key).set({})
  seen.delete(schema.users)
})\n`
  }
  const withDriver = JSON.stringify({ dependencies: { effect: "^3.0.0", "@effect/sql-pg": "*" } })
  const made = project({ ...files, "package.json": withDriver })
  expect(made.findings(["scan"])).toEqual(["src/a.ts:4 no-floating-effect"])
  made.run(["fix", "--unsafe"])
  expect(made.read("src/a.ts")).toContain("yield* tx.insert(")
  expect(project({ ...files, ...effect3 }).findings(["scan"])).toEqual([])
})

test("the fields of a Data class are known from its type argument", () => {
  const made = project({
    ...effect3,
    "src/editor.ts": `import { Data, type Effect } from "effect"
export class Editor extends Data.TaggedClass("Editor")<{ open: () => Effect.Effect<void>; close: () => void }> {}\n`,
    "src/a.ts": `import type { Editor } from "./editor.js"\nexport function use(editor: Editor) {\n  editor.open()\n  editor.close()\n}\n`
  })
  expect(made.findings(["scan"])).toEqual(["src/a.ts:3 no-floating-effect"])
})

test("a call of another library's function is an Effect where the same file yields one", () => {
  const made = project({
    ...effect3,
    "src/a.ts": `import { Effect } from "effect"
import { Chat, Mail, notify, runTask } from "chat"
export const greet = Effect.gen(function* () {
  const chat = yield* Chat
  yield* chat.send("hello")
  yield* notify("sent")
  yield* runTask("one")
})
export const part = (job) => Effect.gen(function* () {
  const service = yield* Chat
  const chat = yield* Mail
  service.send("bye")
  notify("sent")
  service.close()
  chat.send("bye")
  runTask("two")
  if (job.isLazy) yield* job.start()
  else job.start()
})\n`
  })
  expect(made.findings(["scan"])).toEqual(["src/a.ts:12 no-floating-effect", "src/a.ts:13 no-floating-effect"])
  made.run(["fix", "--unsafe"])
  expect(made.read("src/a.ts")).toContain(`yield* service.send("bye")\n  yield* notify("sent")\n  service.close()`)
})

test("a callback takes its parameters from the callable member of a union, also in a list or a branch", () => {
  const made = project({
    ...effect3,
    "src/task.ts": `import type { Effect } from "effect"
type Hook = (store: { save: () => Effect.Effect<void>; peek: () => void }) => void
export declare function task(options: { on?: Hook | { hook: Hook }; all?: Array<Hook> }): void\n`,
    "src/a.ts": `import { task } from "./task.js"
task({ on: (store) => { store.save() } })
task({ on: { hook: (store) => { store.save() } } })
task({ all: [(store) => { store.save() }] })
task({ on: isOn ? (store) => { store.save() } : undefined })
task({ on: (store) => { store.peek() } })\n`
  })
  expect(made.findings(["scan"])).toEqual([2, 3, 4, 5].map((line) => `src/a.ts:${line} no-floating-effect`))
})
