import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { packedPackage } from "../support/package.ts"
import { effect3, env, project, repository } from "../support/project.ts"
import { CLEAN, THROWS } from "../support/sources.ts"

const install = packedPackage()

const DROPS = 'import { Effect } from "effect"\nexport const run = Effect.gen(function* () {\n  Effect.log(1)\n})\n'

const node = (app, ...args) => spawnSync(process.execPath, args, { cwd: app.root, env, encoding: "utf8" })

/** What a program gets for an expression. Nothing else may be printed, and its process must be left as it was. */
function evaluate(app, expression) {
  const program = `import { fix, migrate, scan } from "efflint"
const value = await (${expression})
console.log(JSON.stringify({ value, handlers: process.listenerCount("SIGINT") }))`
  const { status, stdout, stderr } = node(app, "--input-type=module", "-e", program)
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" })
  expect(JSON.parse(stdout).handlers).toBe(0)
  return JSON.parse(stdout).value
}

test("scan gives the JSON report", () => {
  const app = install(
    project({ ...effect3, "src/a.ts": THROWS, "src/b.ts": DROPS, "src/c.ts": Buffer.alloc(64), "lib/d.ts": CLEAN })
  )
  const printed = (args, options) => JSON.parse(app.run(["scan", "--format", "json", ...args], options).stdout)
  const reports = evaluate(
    app,
    `Promise.all([scan(), scan({ paths: ["lib"] }), scan({ cwd: "src", rules: ["no-floating-effect"], cache: false }), scan({ paths: [] })])`
  )
  expect(reports.map(({ findings, skipped }) => [findings.length, skipped.length])).toEqual([
    [2, 1],
    [0, 0],
    [1, 1],
    [0, 0]
  ])
  expect(reports.slice(0, 3)).toEqual([
    printed([]),
    printed(["lib"]),
    printed(["--rule", "no-floating-effect"], { cwd: "src" })
  ])
})

test("fix says what it changed and what remains, and a dry run writes nothing", () => {
  const app = install(project({ ...effect3, "src/a.ts": THROWS, "src/b.ts": DROPS }))
  const [changed, fixed] = [["src/b.ts"], [{ file: "src/b.ts", rule: "no-floating-effect" }]]
  expect(evaluate(app, "fix({ dryRun: true })")).toMatchObject({
    changed,
    patch: expect.stringContaining("+  yield* Effect.log(1)")
  })
  expect(app.read("src/b.ts")).toBe(DROPS)
  expect(evaluate(app, "fix()")).toMatchObject({ changed, fixed, findings: [{ rule: "no-throw-in-effect" }] })
  expect(app.read("src/b.ts")).toContain("yield* Effect.log(1)")
})

test("migrate gives the command's report", () => {
  const old = 'import { Effect } from "effect"\nexport const safe = Effect.catchAll(Effect.fail(1), Effect.succeed)\n'
  const [app, reference] = [install(project({ ...effect3, "src/a.ts": old })), project({ ...effect3, "src/a.ts": old })]
  expect(evaluate(app, "migrate()")).toEqual(JSON.parse(reference.run(["migrate", "--format", "json"]).stdout))
  expect(app.read("src/a.ts")).toContain("Effect.catch(")
})

test("a call that cannot be done rejects with the cause", () => {
  const app = install(project({ ...effect3, "src/b.ts": DROPS, "broken.json": '{ "preset": 1 }' }))
  const calls = {
    'scan({ paths: ["scr"] })': 'EfflintError: "scr" does not exist; did you mean "src"?',
    'scan({ paths: "src" })': 'EfflintError: the option "paths"',
    'scan({ cwd: "nowhere" })': 'EfflintError: "nowhere" is not a folder',
    'scan({ config: "broken.json" })': "EfflintError: broken.json:1:",
    "fix({ dryrun: true })": 'EfflintError: the option "dryrun"',
    "fix({ signal: AbortSignal.abort() })": "AbortError"
  }
  const errors = evaluate(
    app,
    `Promise.all([${Object.keys(calls)}].map((call) => call.catch((e) => e.name + ": " + e.message)))`
  )
  expect(errors).toEqual(Object.values(calls).map((start) => expect.stringContaining(start)))
  expect(app.read("src/b.ts")).toBe(DROPS)
})

test("the types need nothing else installed, and the plugin's fit ESLint's", () => {
  const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [], noEmit: true }
  const app = install(
    project({
      ...effect3,
      "tsconfig.json": JSON.stringify({ compilerOptions, files: ["a.ts", "b.cts"] }),
      "a.ts": `import { type Finding, fix, scan } from "efflint"
import efflint from "efflint/eslint"
export const findings: Array<Finding> = (await scan({ paths: ["src"], preset: "bugs" })).findings
export const files: Array<string> = (await fix({ unsafe: true })).fixed.map(({ file }) => file)
export const name: string = efflint.configs.strict.name
// @ts-expect-error
await scan({ preset: "all" })\n`,
      "b.cts":
        'import efflint = require("efflint")\nexport = efflint.scan().then(({ summary }) => summary.errors.toFixed())\n',
      "eslint.json": JSON.stringify({
        compilerOptions: {
          ...compilerOptions,
          skipLibCheck: true,
          paths: { eslint: [`${repository}/node_modules/eslint/lib/types/index.d.ts`] }
        },
        files: ["c.ts"]
      }),
      "c.ts": `import efflint from "efflint/eslint"
import type { Linter } from "eslint"
export default [efflint.configs.recommended, { plugins: { efflint } }] satisfies Array<Linter.Config>\n`
    })
  )
  for (const config of ["tsconfig.json", "eslint.json"])
    expect(node(app, path.join(repository, "node_modules/typescript/bin/tsc"), "-p", config)).toMatchObject({
      status: 0,
      stdout: ""
    })
})

test("every file of the package can be reached by its path", () => {
  const app = install(project())
  const installed = app.at("node_modules/efflint")
  const files = fs
    .readdirSync(installed, { recursive: true })
    .filter((file) => fs.statSync(path.join(installed, file)).isFile())
  expect(files).toEqual(
    expect.arrayContaining(["package.json", "dist/efflint.cjs", "sgconfig.yml", "efflint.schema.json"])
  )
  const specifiers = JSON.stringify([...files, "package", "efflint.schema"])
  const { status, stderr } = node(app, "-e", `for (const file of ${specifiers}) require.resolve("efflint/" + file)`)
  expect(status, stderr).toBe(0)
})
