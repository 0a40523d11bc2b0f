import * as fs from "node:fs"
import * as path from "node:path"
import { describe, expect, test } from "vitest"
import { effect3, effect4, project, repository } from "../support/project.ts"

const DATES = 'import { Schema } from "effect"\n\nexport const pair = [Schema.Date, Schema.DateFromSelf]\n'
const DATES_4 = 'import { Schema } from "effect"\n\nexport const pair = [Schema.DateFromString, Schema.Date]\n'
const SERVICE = `import { Effect } from "effect"

export class Mail extends Effect.Service<Mail>()("Mail", { accessors: true, succeed: { send: () => Effect.void } }) {}
`
const CALLER = 'import { Mail } from "./a/mail.ts"\n\nexport const both = [Mail.Default, Mail.send()]\n'
const CALLER_4 =
  'import { Mail } from "./a/mail.ts"\n\nexport const both = [Mail.layer, Mail.use((service) => service.send())]\n'

const json = (value) => `${JSON.stringify(value, null, 2)}\n`

describe("one pass", () => {
  test("a run on part of a package leaves it on Effect 3, and the rest follows with nothing done twice", () => {
    const app = project({ ...effect3, "a/dates.ts": DATES, "a/mail.ts": SERVICE, "caller.ts": CALLER })
    expect(app.report(["migrate", "a"])).toMatchObject({
      changed: ["a/dates.ts", "a/mail.ts"],
      waiting: ["caller.ts"],
      status: 0
    })
    expect(app.read("package.json")).toBe(effect3["package.json"])
    app.write({ "a/dates.ts": `${DATES_4}// edited since\n` })

    expect(app.report(["migrate"])).toMatchObject({ changed: ["caller.ts", "package.json"], waiting: [] })
    expect([app.read("a/dates.ts"), app.read("caller.ts")]).toEqual([`${DATES_4}// edited since\n`, CALLER_4])
    expect(app.exists("efflint-migration.json")).toBe(false)
    expect(app.report(["migrate"])).toMatchObject({ changed: [], status: 0 })
  })

  test("a run that stops at a file it cannot write or parse goes on from there", () => {
    const app = project({ ...effect3, "a.ts": DATES, "b.ts": DATES, "c.ts": `${DATES}const = \n` })
    fs.chmodSync(app.at("b.ts"), 0o444)
    const { failed, changed, status } = app.report(["migrate"])
    expect([status, changed, failed.map(({ file }) => file).sort()]).toEqual([2, ["a.ts"], ["b.ts", "c.ts"]])

    fs.chmodSync(app.at("b.ts"), 0o644)
    expect(app.write({ "c.ts": DATES }).run(["migrate"]).status).toBe(0)
    expect(["a.ts", "b.ts", "c.ts"].map(app.read)).toEqual([DATES_4, DATES_4, DATES_4])
  })

  test("a project that is on Effect 4 is left alone, and one with no Effect is an error", () => {
    expect(project({ ...effect4, "a.ts": DATES }).report(["migrate"])).toMatchObject({ changed: [], status: 0 })
    expect(project({ "package.json": "{}", "a.ts": DATES }).run(["migrate"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no package.json")
    })
  })
})

test("it refuses uncommitted changes unless told otherwise, and a dry run gives a patch that git applies", () => {
  const app = project({ ...effect3, "a.ts": DATES })
    .commit()
    .write({ "notes.txt": "mine" })
  expect(app.run(["migrate"])).toMatchObject({ status: 2, stderr: expect.stringContaining("notes.txt") })
  const { stdout } = app.run(["migrate", "--dry-run"])
  expect(app.read("a.ts")).toBe(DATES)

  app.write({ "change.patch": stdout }).git("apply", "change.patch")
  const patched = ["a.ts", "package.json"].map(app.read)
  app.git("checkout", ".")
  expect(app.run(["migrate", "--allow-dirty"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("npm install")
  })
  expect(["a.ts", "package.json"].map(app.read)).toEqual(patched)
  expect(patched[0]).toBe(DATES_4)
  expect(app.run(["migrate"]).status).toBe(0)
})

test("a workspace's manifests and catalogs move together, in their own layout", () => {
  const catalog = (lines) => `packages:\n  - packages/*\ncatalog:\n${lines}`
  const app = project({
    "package.json": json({ pnpm: { overrides: { effect: "3.19.0" } } }),
    "pnpm-workspace.yaml": catalog(
      "  '@effect/platform': ^0.9.0\n  effect: ~3.19.0 # pinned\n  \"@effect/sql-pg\": ^0.5.0\n"
    ),
    "packages/a/package.json": json({ dependencies: { "@effect/platform": "catalog:", effect: "catalog:" } }),
    "packages/a/a.ts": DATES,
    "packages/b/package.json": json({
      dependencies: { effect: "catalog:", "@effect/typeclass": "^0.3.0", "@effect/cli": "^0.7.0" }
    }),
    "packages/b/b.ts": DATES
  })
  expect(app.report(["migrate"], { cwd: "packages/a" })).toMatchObject({ changed: ["a.ts"], waiting: ["../b/b.ts"] })
  const { manual, next } = app.report(["migrate"])
  expect(app.read("pnpm-workspace.yaml")).toBe(catalog('  effect: ~4.2.1 # pinned\n  "@effect/sql-pg": ^4.2.1\n'))
  expect(app.read("package.json")).toBe(json({ pnpm: { overrides: { effect: "4.2.1" } } }))
  expect(app.read("packages/a/package.json")).toBe(json({ dependencies: { effect: "catalog:" } }))
  expect(app.read("packages/b/package.json")).toBe(
    json({ dependencies: { effect: "catalog:", "@effect/typeclass": "^0.3.0" } })
  )
  expect(manual).toMatchObject([{ file: "packages/b/package.json", line: 4, kind: "package" }])
  expect([next[0], app.read("packages/a/a.ts")]).toEqual(["pnpm install", DATES_4])
})

test("encodings, line ends, quotes and comments stay, and a TODO goes where it is only a comment", () => {
  const styled = (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")
  const app = project({
    ...effect3,
    "styled.ts": styled(
      "import * as S from 'effect/Schema';\nimport * as Either from 'effect/Either';\n\nexport const é = [S.Record({ /* why */ key: S.String, value: S.UUID }), Either.left(1)];\n"
    ),
    "view.tsx":
      'import { Effect } from "effect"\n\nexport const view = (\n  <p>\n    {`a\n${Effect.iterate}`}\n  </p>\n)\n',
    "page.svelte":
      '<script lang="ts">\n  import { Either } from "effect"\n  const one = Either.right(1)\n</script>\n<p>{one}</p>\n',
    "guard.ts":
      'import { HttpApiEndpoint } from "@effect/platform"\n\nexport const more = (group) => group.add(HttpApiEndpoint.get("a", "/"))\n'
  })
  const { manual, status } = app.report(["migrate"])
  expect(fs.readFileSync(app.at("styled.ts"))).toEqual(
    styled(
      "import * as Result from 'effect/Result';\nimport * as S from 'effect/Schema';\n\n/* why */\nexport const é = [S.Record(S.String, S.String.check(S.isGUID())), Result.fail(1)];\n"
    )
  )
  expect(app.read("page.svelte")).toBe(
    '<script lang="ts">\n  import { Result } from "effect"\n  const one = Result.succeed(1)\n</script>\n<p>{one}</p>\n'
  )
  expect(app.read("view.tsx")).toMatch(/\(\n {2}\/\/ TODO\(effect4\): Effect 4 has no Effect.iterate.*\n {2}<p>/)
  expect([status, manual]).toMatchObject([
    1,
    [
      { file: "guard.ts", line: 3, kind: "behaviour" },
      { file: "view.tsx", line: 4, kind: "removed" }
    ]
  ])
  expect(app.report(["migrate"])).toMatchObject({ changed: [], manual, status: 1 })
})

test("the project's formatter lays out what changed, and the report follows the TODOs that it moves", () => {
  const source = `import { Effect, Schema } from "effect";

export const id = Schema.UUID;
export const gone = Effect.iterate;
`
  const [app, unformatted] = [0, 1].map(() => {
    const made = project({ ...effect3, ".oxfmtrc.json": '{ "printWidth": 44 }', "a.ts": source })
    fs.mkdirSync(made.at("node_modules"), { recursive: true })
    fs.symlinkSync(path.join(repository, "node_modules/oxfmt"), made.at("node_modules/oxfmt"))
    return made
  })
  expect(unformatted.report(["migrate", "--no-formatter"]).manual).toMatchObject([{ line: 4 }])
  expect(app.report(["migrate"])).toMatchObject({ manual: [{ line: 6 }], unformatted: [] })
  expect(app.read("a.ts")).toContain("Schema.String.check(\n  Schema.isGUID(),\n);\n// TODO(effect4)")
})

test("the driver's error is still read from an SqlError, and no other cause is touched", () => {
  const lines = (path, pattern) => [
    `export const a = (error: SqlError.SqlError) => error.${path}`,
    `export const b = Effect.catchTag("SqlError", (error) => Effect.log(error.${path}))`,
    `export const c = Effect.catchTags({ SqlError: error => Effect.log(error.${path}), Own: (error) => Effect.log(error.cause) })`,
    `export const d = Effect.catchTag("SqlError", ({ ${pattern} }) => Effect.log(cause))`,
    'export const e = Effect.catchTag("SqlError", () => Effect.mapError(own, (error) => error.cause))',
    'export const f = Effect.catchTag("SqlError", () => { const error = new Error(); return Effect.log(error.cause) })'
  ]
  const imports = 'import type { SqlError } from "@effect/sql"\nimport { Effect } from "effect"\n'
  const app = project({ ...effect3, "a.ts": imports + lines("cause", "cause").join("\n") })
  expect(app.report(["migrate"]).manual).toEqual([])
  expect(app.read("a.ts").split("\n").slice(2)).toEqual(lines("reason.cause", "reason: { cause }"))
})

test("a finalizer beside a Node server is flagged, since it now runs after the requests have been ended", () => {
  const listen = (more) => `import { NodeHttpServer } from "@effect/platform-node"
import { Effect } from "effect"
export const listen = Effect.gen(function* () {
  const listener = yield* NodeHttpServer.make(() => server, { port: 0 })
  ${more}
  return listener
})
`
  const app = project({ ...effect3, "a.ts": listen("yield* Effect.addFinalizer(() => drain)"), "b.ts": listen("") })
  expect(app.report(["migrate"]).manual).toMatchObject([{ file: "a.ts", kind: "behaviour" }])
})

test.each([
  ["NodeRuntime.runMain(main)", "NodeRuntime.runMain(main, { KEEP })"],
  ["NodeRuntime.runMain(main, options)", "NodeRuntime.runMain(main, { KEEP, ...options })"],
  ["NodeRuntime.runMain(main, { disablePrettyLogger: true })", "NodeRuntime.runMain(main, { KEEP })"],
  ["NodeRuntime.runMain(main, { teardown, disablePrettyLogger: true })", "NodeRuntime.runMain(main, { teardown })"],
  ["main.pipe(NodeRuntime.runMain)", "main.pipe(NodeRuntime.runMain({ KEEP }))"],
  ["main.pipe(NodeRuntime.runMain({ quiet }))", "main.pipe(NodeRuntime.runMain({ KEEP, quiet }))"]
])("%s still exits with 0 after a signal", (before, after) => {
  const app = project({ ...effect3, "a.ts": `import { NodeRuntime } from "@effect/platform-node"\n${before}` })
  expect(app.report(["migrate"]).manual).toEqual([])
  const teardown =
    "teardown: (exit, onExit) => onExit(Exit.isSuccess(exit) || Cause.hasInterruptsOnly(exit.cause) ? 0 : 1)"
  expect(app.read("a.ts").split("\n").at(-1)).toBe(after.replace("KEEP", teardown))
})

test("a server's address is tested by Effect 4's tags, and what has no rewrite is marked", () => {
  const app = project({
    ...effect3,
    "a.ts": `import { HttpClientError, HttpServer } from "@effect/platform"
import { Schema } from "effect"
export const port = ({ address }: HttpServer.HttpServer) => (address._tag === "TcpAddress" ? address.port : 0)
export const decode = Schema.decodeUnknownSync(Schema.Struct({}), { onExcessProperty: "preserve" })
export const lost = (request: never) => new HttpClientError.RequestError({ request, reason: "Transport" })
`
  })
  expect(app.report(["migrate"]).manual.map(({ message }) => message)).toEqual([
    expect.stringContaining("StructWithRest"),
    expect.stringContaining("TransportError")
  ])
  expect(app.read("a.ts")).toContain(`address._tag !== "UnixPathAddress" ? address.port : 0`)
})

test("fiber refs of one name in files of one name stay apart", () => {
  const files = ["a/src/state.ts", "b/src/state.ts", "b/lib/src/state.ts"]
  const source = 'import { FiberRef } from "effect"\nexport const current = FiberRef.unsafeMake(0)\n'
  const app = project({
    "package.json": json({ name: "shop", dependencies: { effect: "^3.20.0" } }),
    "b/package.json": json({ name: "@shop/b", dependencies: { effect: "^3.20.0" } }),
    ...Object.fromEntries(files.map((file) => [file, source]))
  })
  expect(app.run(["migrate"]).status).toBe(0)
  expect(files.map((file) => /Reference\("(.*?)"/.exec(app.read(file))?.[1])).toEqual([
    "shop/a/src/state/current",
    "@shop/b/src/state/current",
    "@shop/b/lib/src/state/current"
  ])
})
