// What the convention rules leave alone, each kind beside a twin that stays flagged. A line that ends in `// <id>` has that
// finding under every preset, one in `// strict <id>` has it under `strict` alone, and no other line has any.
import { expect, test } from "vitest"
import { effect3, effect4, project } from "../support/project.ts"

const RULES = {
  run: "no-runpromise-in-effect",
  console: "no-console-log",
  try: "no-try-catch",
  fs: "no-direct-fs",
  error: "no-bare-new-error",
  subclass: "use-tagged-error",
  location: "tagged-error-location",
  tag: "no-manual-tag-check",
  silent: "no-silent-catch",
  parse: "no-json-parse-without-schema",
  cast: "no-unsafe-typecast-at-boundary",
  interface: "no-interface-in-models"
}

function expectMarked(files) {
  const app = project({ ...effect3, ...files })
  const only = Object.values(RULES).flatMap((id) => ["--rule", id])
  for (const preset of ["recommended", "strict"]) {
    const expected = Object.entries(files).flatMap(([file, text]) =>
      text.split("\n").flatMap((line, index) => {
        const [, strict, name] = / \/\/ (strict )?(\w+)$/.exec(line) ?? []
        return name && (!strict || preset === "strict") ? `${file}:${index + 1} ${RULES[name]}` : []
      })
    )
    expect(app.findings(["scan", "--preset", preset, ...only]).toSorted(), preset).toEqual(expected.toSorted())
  }
}

const withEffect = (code) =>
  `import { Effect } from "effect"\ndeclare const tide: Effect.Effect<number, Error>\n${code}`
const RUNS = withEffect("export const read = () => Effect.runSync(tide)")
const FAILS = withEffect('export const ebb = Effect.fail(new Error("ebb"))')

test("a runner that gives a program its layers is an entry point", () => {
  expectMarked({
    "src/report.ts": withEffect(`import { Live } from "./live.ts"
export const send = () => Effect.runPromise(tide.pipe(Effect.provide(Live))) // strict run
export const start = () => tide.pipe(Effect.provide(Live), Effect.orDie, Effect.runFork) // strict run
export const whole = () => Effect.runPromise(Effect.scoped(Effect.provide(tide, Live))) // strict run
export const run = (effect: Effect.Effect<void>) => Effect.runSync(effect) // strict run
export const runOrZero = (effect: typeof tide) => Number(Effect.runSync(effect.pipe(Effect.orDie))) // strict run
const provided = Effect.provide(tide, Live)
export const named = () => Effect.runFork(provided) // strict run
export const each = [tide].map((effect) => Effect.runSync(effect)) // run
export const part = () => Effect.runPromise(Effect.map(tide, () => Effect.provide(tide, Live))) // run
export const nested = Effect.sync(() => Effect.runFork(Effect.provide(tide, Live))) // run`)
  })
})

test("plain code may make and use what fibers share", () => {
  expectMarked({
    "src/stop.ts": withEffect(`import { Deferred } from "effect"
export const stopped = Effect.gen(function* () {
  const done = yield* Deferred.make<void>()
  onAbort(() => Effect.runSync(Deferred.succeed(done, undefined))) // strict run
  onAbort(() => Deferred.interrupt(done).pipe(Effect.runFork)) // strict run
  onAbort(() => Deferred.interrupt(done).pipe(Effect.tap(Effect.log), Effect.runFork)) // run
  onAbort(() => Effect.runFork(Deferred.complete(done, tide))) // run
  Effect.runSync(Deferred.succeed(done, undefined)) // run
})
export const gate = Effect.runSync(Deferred.make<void>()) // strict run
export const once = tide.pipe(Effect.orDie, Effect.cached, Effect.runSync) // strict run`)
  })
})

test("JSON that is parsed in a try and stays unknown can do no harm", () => {
  expectMarked({
    "src/read.adapter.ts": withEffect(`
export function read(text: string) {
  let tools: unknown = null
  const unguarded: unknown = JSON.parse(text) // parse
  try {
    tools = JSON.parse(text) // strict parse
    const row = JSON.parse(text) as unknown // strict parse
    const rows: unknown = JSON.parse(text) // parse
    JSON.parse(text) // strict parse
    tools = JSON.stringify(JSON.parse(text), null, 2) // strict parse
    const loose = JSON.parse(text) // parse
    return [(row as Record<string, unknown>).id, row as { id?: unknown }, rows as Array<Row>, loose.id]
  } catch {
    return [tools, unguarded]
  }
}`)
  })
})

test("last words may go to the console", () => {
  expectMarked({
    "src/fatal.ts": withEffect(`
export function fatal(text: string) {
  console.error(text) // strict console
  process.exit(1)
}
export const guarded = Effect.gen(function* () {
  process.on("uncaughtException", (error) => console.error(error)) // strict console
  process.on("warning", (warning) => console.warn(warning)) // console
  runtime.runPromise(tide).then(show).catch((error) => console.error(error)) // strict console
  load().catch((error) => console.error(error)) // console
  console.error("stopping") // console
  process.exit(1)
})`)
  })
})

test("a try may keep a callback's exception from its caller", () => {
  expectMarked({
    "src/notify.ts": withEffect(`
export const level = Effect.succeed(1)
export function notify(first: () => void, rest: Array<() => void>) {
  try { first() } catch {} // strict try
  for (const listener of rest) try { listener() } catch {} // strict try
  try { first(); flush() } catch {} // try
  try { flush() } catch {} // try
}`)
  })
})

test("a plain function that Effect also calls may throw", () => {
  expectMarked({
    "src/check.ts": withEffect(`
const check = (n: number) => { if (n < 0) throw new RangeError("low") } // strict error
export const a = Effect.map(tide, check)
export const b = Effect.map(tide, (n) => { if (n < 0) throw new RangeError("low") }) // error`)
  })
})

test("code that is only compiled, a result that is handed on, and two programs with one key are no bugs", () => {
  const service = `import { Context } from "effect"\nclass Api extends Context.Tag("Api")<Api, number>() {}\n`
  const app = project({
    ...effect3,
    "src/types.test.ts": withEffect("if (false) {\n  Effect.orDie(tide)\n}"),
    "src/window.ts":
      withEffect(`const open = () => Effect.uninterruptibleMask(() => Effect.gen(function* () { return tide }))
export const wait = Effect.flatMap(open(), (window) => window)`),
    "src/one.ts": service,
    "src/two.ts": service
  })
  expect(app.findings(["scan", "--preset", "bugs"])).toEqual([])
  app.write({ "src/two.ts": `${service}export { Api }\n` })
  expect(app.findings(["scan", "--preset", "bugs"])).toHaveLength(2)
})

test("a subclass of Error that is only ever a defect needs no tag", () => {
  expectMarked({
    "src/broken.ts": withEffect(`
class Broken extends Error {} // strict subclass
class Refused extends Error {} // subclass
export const both = [Effect.die(new Broken()), Effect.fail(new Refused())]`)
  })
})

test("an Effect that gives an Effect to another library may be meant to", () => {
  const twoPhases = (result) => `Effect.gen(function* () {\n  yield* tide\n  return ${result}\n})`
  const methods = twoPhases("Effect.succeed({ read: () => tide })")
  const app = project({
    ...effect3,
    "src/given.ts": withEffect(`import { actor } from "actors"\nexport const a = actor("a", ${methods})`),
    "src/failed.ts": withEffect(
      `import { actor } from "actors"\nexport const a = actor("a", ${twoPhases("Effect.fail(1)")})`
    ),
    "src/alchemy.ts": withEffect(`import "alchemy/Cloudflare"\nexport const a = ${methods}`),
    "src/alone.ts": withEffect(`\nexport const a = ${methods}`)
  })
  expect(app.findings(["scan", "--preset", "bugs"])).toEqual([
    "src/alone.ts:6 no-return-effect-in-gen",
    "src/failed.ts:6 no-return-effect-in-gen"
  ])
})

test("an error that its generator's next step takes away is no failure", () => {
  expectMarked({
    "src/hash.ts": withEffect(`
export const a = Effect.fn(function* () { return yield* Effect.fail(new Error("a")) }, Effect.orDie) // strict error
export const b = Effect.gen(function* () { return yield* Effect.fail(new Error("b")) }).pipe(Effect.orDie) // strict error
export const c = Effect.fn(function* () { return yield* Effect.fail(new Error("c")) }, Effect.scoped) // error`)
  })
})

test("a module of errors is known by a plural name, or by holding little else", () => {
  const declare = (mark) =>
    ["A", "B", "C"].map((tag) => `export class ${tag} extends Data.TaggedError("${tag}") {} // ${mark}`).join("\n")
  const one = `import { Data } from "effect"\nexport class A extends Data.TaggedError("A") {}`
  expectMarked({
    "src/errors-billing.ts": `${one} // strict location`,
    "src/error-handler.ts": `${one} // location`,
    "src/failures.ts": `import { Data } from "effect"\n${declare("strict location")}\nexport const LIMIT = 3`,
    "src/billing.ts": `import { Data, Effect } from "effect"\n${declare("location")}\nexport const bill = Effect.void`
  })
})

test("a union of messages is plain TypeScript, though one case is about an error", () => {
  expectMarked({
    "src/update.ts": withEffect(`
export function update(message, problem) {
  switch (message._tag) { // strict tag
    case "Opened": case "Closed": case "DismissedError": return 1
  }
  switch (problem._tag) { // tag
    case "NotFound": case "TimeoutError": return 2
  }
}`)
  })
})

test("the types of a service are no data model, even under domain/", () => {
  expectMarked({
    "src/domain/scan.ts": `import { Context } from "effect"
export interface Scan { readonly ports: number } // strict interface
export class Scanner extends Context.Tag("Scanner")<Scanner, Scan>() {}`,
    "src/domain/port.ts": "export interface Port { readonly id: number } // interface"
  })
})

test("type tests, docs, set-up files and an editor extension's entry need no config", () => {
  const app = project({
    ...effect3,
    ...Object.fromEntries(["docs/guide/a.ts", "vitest.setup.ts", "eval/a.ts"].map((file) => [file, FAILS])),
    "notes/ai-docs/a.ts": withEffect("Effect.orDie(tide)"),
    "notes/ai-docs/b.ts": withEffect("Effect.gen(function* () { Effect.orDie(tide) })"),
    "src/docs/a.ts": FAILS,
    "src/a.tst.ts": withEffect("Effect.orDie(tide)"),
    "src/a.test.ts": withEffect("Effect.orDie(tide)"),
    "src/extension.ts": withEffect("export const activate = () => void Effect.runFork(tide)")
  })
  expect(app.findings(["scan"])).toEqual([
    "notes/ai-docs/b.ts:3 no-floating-effect",
    "src/a.test.ts:3 no-floating-effect",
    "src/docs/a.ts:3 no-bare-new-error"
  ])
})

test("a logger's own methods may write to the console", () => {
  expectMarked({
    "src/logger.ts": withEffect(`
export const level = Effect.succeed("info")
export class Printer {
  info(text: string) {
    console.info(text) // strict console
  }
  error(text: string) {
    console.error(text) // strict console
  }
  flush() {
    console.log("flushed") // console
  }
}
export const lone = { log: (text: string) => console.log(text) } // console
export const service = {
  info: (text: string) => Effect.sync(() => console.info(text)), // console
  warn: (text: string) => Effect.sync(() => console.warn(text)) // console
}`)
  })
})

test("a file's package and code give it a role", () => {
  const scripts = { fill: "dotenv -- tsx ./src/fill.ts && eslint src/linted.ts" }
  expectMarked({
    "package.json": JSON.stringify({ dependencies: { effect: "^3.22.0" }, scripts }),
    "src/testing/buoy.ts": FAILS,
    "src/buoy-test-helpers.ts": FAILS,
    "integration/buoy.ts": FAILS,
    "src/contract.ts": `import { it } from "@effect/vitest"\n${FAILS}`,
    "kit/package.json": '{ "name": "@port/test-utils" }',
    "kit/src/buoy.ts": FAILS,
    "src/integration/buoy.ts": `${FAILS} // error`,
    "src/latest-utils.ts": `${FAILS} // error`,

    "examples/tide.ts": RUNS,
    "tools/tide.ts": RUNS,
    "src/fill.ts": RUNS,
    "src/shebang.ts": `#!/usr/bin/env node\n${RUNS}`,
    "src/action.ts": `"use server"\n${RUNS}`,
    "src/plugin.ts": `import type { Plugin } from "rollup"\n${RUNS}`,
    "src/tide/route.ts": RUNS.replace("read", "POST"),
    "src/routes/tide.ts": RUNS.replace("read", "loader"),
    "src/edge.ts": `${RUNS}\nexport default { fetch: read }`,
    "src/program.ts": `${RUNS.replace("export ", "")}\nread()`,
    "src/tools/tide.ts": `${RUNS} // run`,
    "src/linted.ts": `${RUNS} // run`,
    "src/ferry/route.ts": `${RUNS} // run`,
    "src/library.ts": `${RUNS} // run\nread()`,

    "own/efflint.json": '{ "roles": { "boundary": ["...", "!tools/core.ts"], "test": ["*.check.ts"] } }',
    "own/tools/tide.ts": RUNS,
    "own/tools/core.ts": `${RUNS} // run`,
    "own/integration/buoy.ts": `${FAILS} // error`
  })
})

test("code at an edge may run Effects, log, try and use fs", () => {
  expectMarked({
    "src/router.ts": 'import { initTRPC } from "@trpc/server"\nexport const procedure = initTRPC.create().procedure',
    "src/edges.ts": withEffect(`import express, { type Handler } from "express"
import { DurableObject } from "cloudflare:workers"
import { useRef } from "react"
import { procedure } from "./router.js"
const app = express()
app.get("/", (_, reply) => reply.send(Effect.runSync(tide))) // strict run
export const query = procedure.query(() => Effect.runPromise(tide)) // strict run
export const typed: Handler = () => console.log("hit") // strict console
export class Gauge extends DurableObject { alarm() { console.log("rang") } } // strict console
export const later = () => setTimeout(() => Effect.runFork(tide)) // strict run
export const useTide = () => useRef(Effect.runSync(tide)) // strict run
export const offered = async () => Effect.runPromise(tide) // strict run
export const promised = (): Promise<number> => tide.pipe(Effect.runPromise) // strict run
export const client = { level: () => Effect.runPromise(tide) } // strict run
export const atStart = await Effect.runPromise(tide) // strict run
let first
export const once = () => (first ??= Effect.runSync(tide)) // strict run
export const each = (days: number[]) => days.map(() => Effect.runSync(tide)) // run
const helper = async () => Effect.runPromise(tide) // run
export const roundTrip = Effect.promise(() => helper())
export const nested = Effect.gen(function* () {
  app.get("/in", () => Effect.runFork(tide)) // run
  app.on("error", () => {
    try { app.close() } catch {} // strict try
  })
  try { yield* tide } catch (cause) { throw cause } // try
})
export function rollBack() {
  try { app.listen() } catch (cause) { app.close(); throw cause } // strict try
  try { app.listen() } catch { app.close() } // try
}`),
    "src/data.ts": `import { type Effect, Option } from "effect"
export function host(url: string) {
  try { return Option.some(new URL(url).host) } catch { // strict try
    console.warn(url) // strict console
  }
}`,
    "src/disk.ts": withEffect(`import { lstatSync } from "node:fs" // strict fs
import * as fs from "fs" // fs
import { rm } from "fs/promises" // strict fs
export const sizes = Effect.sync(() => [lstatSync("a"), fs.statSync("a")])
export const wipe = async () => rm("a")`),
    "four/package.json": effect4["package.json"],
    "four/disk.ts": withEffect('import { lstatSync } from "node:fs" // fs\nexport const size = () => lstatSync("a")')
  })
})

test("a built-in error counts where it becomes a failure, and an errors module may have another name", () => {
  const tagged = (name) => `export class ${name} extends Data.TaggedError("${name}") {}`
  const classes = (...lines) => `import { Data, Effect } from "effect"\n${lines.join("\n")}`
  expectMarked({
    "src/throws.ts": withEffect(`import { Aground } from "./TideErrors.js"
export const depth = (metres: number) => { if (metres < 0) throw new RangeError("dry") } // strict error
export function held() {
  const problem = new Error("held") // strict error
  throw problem
}
export const detail = Effect.fail(new Aground({ cause: new Error("rock") })) // strict error
export const stop = (control: AbortController) => control.abort(new Error("stop")) // strict error
export const wrapped = Effect.try({
  try: () => { throw new Error("in") }, // strict error
  catch: () => new Error("out") // error
})
export const dropped = Effect.try({ try: held, catch: () => new Error("unseen") }).pipe(Effect.option) // strict error
export const mapped = Effect.map(tide, () => { throw new Error("step") }) // error
export function failed() {
  const problem = new Error("held") // error
  return Effect.fail(problem)
}
export class Leak extends Error {} // strict subclass
export const bail = () => { throw new Leak() }
export class Fog extends Error {} // subclass
export const foggy = Effect.fail(new Fog())`),
    "src/TideErrors.ts": classes(`${tagged("Aground")} // strict location`),
    "src/adrift.ts": classes(`${tagged("Adrift")} // strict location`),
    "src/harbour.ts": classes(`${tagged("Full")} // location`),
    "src/report-errors.ts": classes(`${tagged("Lost")} // location`, "export const send = Effect.gen(function* () {})")
  })
})

test("_tag counts on errors and on Effect's data types", () => {
  expectMarked({
    "src/errors.ts": 'import { Data } from "effect"\nexport class Aground extends Data.TaggedError("Aground") {}',
    "src/berth.ts": 'export type Berth = { _tag: "None" } | { _tag: "Failure" } | { _tag: "Taken"; by: string }',
    "src/tags.ts": withEffect(`import { Match, type Option } from "effect"
import type { Berth } from "./berth.js"
import type { Aground } from "./errors.js"
import { load, mystery } from "elsewhere"
export const free = (berth: Berth) => berth._tag === "None" // strict tag
export const label = (berth: Berth) => { switch (berth._tag) { case "Failure": } } // strict tag
export const named = (name: Option.Option<string>) => name._tag === "None" // tag
export const stuck = (it: Aground) => it._tag === "Aground" // tag
export const open = (it: { _tag: string }) => it._tag === "Gone" // tag
export const same = (it: Aground, tag: string) => it._tag === tag // strict tag
export const handled = Effect.mapError(load, (it) => it._tag === "Gone") // tag
export const value = Effect.map(load, (it) => it._tag === "Gone") // strict tag
export const byTag = mystery._tag === "Left" // tag
export const byName = mystery.error._tag === "Gone" // tag
export const unknown = mystery._tag === "Success" // strict tag
export const byUse = (it = mystery) => it._tag === "Failure" && it.cause // tag
export const matched = (it: Aground) => Match.value(it).pipe(
  Match.when({ _tag: "Aground", message: "" }, () => 1), // strict tag
  Match.when({ _tag: "Aground" }, () => 2) // tag
)`)
  })
})

test("a recovery that tells the caller is not silent", () => {
  const recovering = (value, mark) => `Effect.catchAll(tide, (_error) => Effect.succeed(${value})), // ${mark}`
  const told = ["false", "{ ok: false }", '{ _tag: "GaugeFailed" }', "View.Unavailable()", '{ error: "no gauge" }']
  const untold = ["true", "null", "View.Calm()", "{ rows: [], more: false }", "{ level: 0, error: null }"]
  const lines = [
    ...told.map((one) => recovering(one, "strict silent")),
    ...untold.map((one) => recovering(one, "silent"))
  ]
  expectMarked({ "src/recover.ts": withEffect(`export const all = [\n${lines.join("\n")}\n]`) })
})

test("JSON that is checked, or the project's own, needs no Schema, and not every interface is a model", () => {
  const manifest = 'import { readFileSync } from "node:fs"\nconst text = readFileSync("package.json", "utf8")\n'
  const shape = "export interface Vessel { name: string }"
  expectMarked({
    "src/json.ts": withEffect(`import { Schema } from "effect"
import { Vessel, decodeCrew, keep } from "./shapes.js"
export const direct = (text: string) => Vessel.safeParse(JSON.parse(text)) // strict parse
export const held = (text: string) => {
  const raw: unknown = JSON.parse(text) // strict parse
  return decodeCrew(raw)
}
export const FromText = Schema.transform(Schema.String, Vessel, { decode: (text) => JSON.parse(text) }) // strict parse
declare const isVessel: (value: unknown) => boolean
export const guarded = (text: string) => isVessel(JSON.parse(text)) // strict parse
export const listed = (text: string) => Array.isArray(JSON.parse(text)) // parse
export const shipped = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) // strict parse
export const streamed = (reply: Response) => pump(reply.body as never)
export const kept = (text: string) => keep(JSON.parse(text)) // parse
export const date = (text: string) => Date.parse(JSON.parse(text)) // parse`),
    "scripts/own.ts": withEffect(`${manifest}export const own = JSON.parse(text) as { name: string } // strict cast
export const piped = fs.readFileString("a.json").pipe(Effect.map(JSON.parse)) // strict parse
export const given = JSON.parse(process.argv[2]) // parse`),
    "src/own.adapter.ts": withEffect(`${manifest}export const own = JSON.parse(text) // parse`),
    "src/models/vessel.ts": `${shape} // interface\nexport interface MoorOptions { rope: number } // strict interface`,
    "src/models/zod.ts": `import { z } from "zod"\n${shape} // strict interface`,
    "domain/package.json": '{ "name": "domain" }',
    "domain/src/vessel.ts": shape,
    "domain/src/models/vessel.ts": `${shape} // interface`
  })
})
