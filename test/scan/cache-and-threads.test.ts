import { execFile } from "node:child_process"
import { createHash } from "node:crypto"
import * as fs from "node:fs"
import { setTimeout } from "node:timers/promises"
import { expect, test } from "vitest"
import { rules } from "../../src/rules/catalog.ts"
import { casesOf } from "../rules/read-cases.ts"
import { bin, effect3, effect4, env, project } from "../support/project.ts"
import { CLEAN, THROWS } from "../support/sources.ts"

const JSON_SCAN = ["scan", "--format", "json"]

/** A project large enough to be cached, with its cache in a folder that git would show. */
function cached(files) {
  const made = project({
    ...effect3,
    ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`src/clean-${index}.ts`, CLEAN])),
    ...files
  })
  const options = { env: { EFFLINT_CACHE_DIR: made.at("cache") } }
  const entries = (kind = "") =>
    fs.readdirSync(made.at("cache/efflint")).filter((name) => name.startsWith(kind) && name.endsWith(".bin"))
  return {
    ...made,
    options,
    entries: (kind) => entries(kind).map((name) => made.at(`cache/efflint/${name}`)),
    scan: (...flags) => made.run([...JSON_SCAN, ...flags], options),
    found: (...flags) => made.findings(["scan", ...flags], options)
  }
}

test("threads and the cache give the report of one thread without it, on every rule's cases", () => {
  // The padding spreads the files over many batches.
  const padding = `\n// ${"-".repeat(2000)}\n`
  const made = cached(
    Object.fromEntries(rules.flatMap(casesOf).map(({ path, code }, index) => [`case-${index}/${path}`, code + padding]))
  )
  const scan = (threads, ...flags) =>
    made.run([...JSON_SCAN, "--preset", "strict", ...flags], { env: { ...made.options.env, EFFLINT_THREADS: threads } })
  const plain = scan("1", "--no-cache")
  expect(JSON.parse(plain.stdout).findings.length).toBeGreaterThan(200)
  expect(made.exists("cache")).toBe(false)
  expect(scan("3").stdout).toBe(plain.stdout)
  expect(scan("1").stdout).toBe(plain.stdout)
  // With no memory to spare, workers leave in the middle of the run.
  const squeezed = { ...made.options.env, EFFLINT_THREADS: "4", EFFLINT_MEMORY_MB: "1" }
  expect(made.run([...JSON_SCAN, "--preset", "strict", "--no-cache"], { env: squeezed }).stdout).toBe(plain.stdout)
})

/** Forges the cache, so that a result which comes from it shows. */
function moveCachedFinding(made) {
  const [file] = made.entries("results")
  const forged = Buffer.from(fs.readFileSync(file).subarray(32).toString().replace('"line":3', '"line":1'))
  fs.writeFileSync(file, Buffer.concat([createHash("sha256").update(forged).digest(), forged]))
}

test("a cached result is served without scanning", () => {
  const made = cached({ "src/a.ts": THROWS })
  made.scan()
  moveCachedFinding(made)
  expect(made.found()).toEqual(["src/a.ts:1 no-throw-in-effect"])
  expect(made.found("--no-cache")).toEqual(["src/a.ts:3 no-throw-in-effect"])
})

test.each([
  ["just written", 0],
  ["old enough to be known by its stamp", 2100]
])("the cache sees an edit that keeps size and mtime, in a file %s", async (_, age) => {
  const made = cached({ "src/a.ts": THROWS })
  const settle = async () => {
    fs.utimesSync(made.at("src/a.ts"), 1e9, 1e9)
    await setTimeout(age)
  }
  await settle()
  expect(made.found()).toEqual(["src/a.ts:3 no-throw-in-effect"])
  made.write({ "src/a.ts": THROWS.replace("throw", "void ") })
  await settle()
  expect(made.found()).toEqual([])
})

test("a stamp of the working tree says nothing of what is staged", async () => {
  const made = cached({ "src/a.ts": THROWS })
  made.git("init", "--quiet")
  made.git("add", "--all")
  made.write({ "src/a.ts": CLEAN })
  await setTimeout(2100)
  expect([made.found(), made.found("--staged"), made.found()]).toEqual([[], ["src/a.ts:3 no-throw-in-effect"], []])
})

test("the cache sees a change of flags, config, role or Effect version", () => {
  const text =
    'import { Effect } from "effect"\nexport const a = Effect.either(task)\nexport const b = process.env.B\nconsole.log(1)\n'
  const made = cached({ "src/a.ts": text })
  expect(made.found()).toEqual(["src/a.ts:4 no-console-log"])
  expect(made.found("--preset", "strict")).toEqual(["src/a.ts:3 no-process-env", "src/a.ts:4 no-console-log"])
  made.write({ "efflint.json": '{ "roles": { "boundary": ["a.ts"] } }' })
  expect(made.found()).toEqual([])
  made.write(effect4)
  expect(made.found()).toEqual(["src/a.ts:2 no-outdated-api"])
})

test("the cache sees a change to another file that decides whether a fix applies", () => {
  const declaration =
    'import { Data } from "effect"\nexport class Gone extends Data.TaggedError("Gone") {}\nexport const gone = new Gone()\n'
  const made = cached({ "src/a.ts": declaration })
  const fixes = () => JSON.parse(made.scan().stdout).findings.map(({ fix }) => fix)
  expect(fixes()).toEqual(["safe"])
  made.write({ "src/errors.ts": "export const Gone = 410\n" })
  expect(fixes()).toEqual([null])
})

test.each([
  ["adds a constant", "export const one = 1", { line: 1, fix: "safe" }],
  ["runs something", "console.log(1)", { line: 3, fix: "unsafe" }],
  ["loads another package", 'import "reflect-metadata"', { line: 3, fix: "unsafe" }]
])("a fix that rests on a barrel is worked out again only if that matters, after an edit that %s", (_, edit, after) => {
  const barrel = 'export { Data } from "effect"\n'
  const made = cached({
    "src/fx.ts": barrel,
    "src/a.ts":
      'import { Data } from "./fx.js"\n\nexport class Gone extends Data.TaggedError("Gone") {}\nexport const gone = new Gone()\n'
  })
  const finding = () => JSON.parse(made.scan("--rule", "tagged-error-location").stdout).findings[0]
  expect(finding()).toMatchObject({ line: 3, fix: "safe" })
  moveCachedFinding(made)
  made.write({ "src/fx.ts": `${barrel}${edit}\n` })
  expect(finding()).toMatchObject(after)
})

test.each([
  ["emptied", () => Buffer.alloc(0)],
  ["cut short", (bytes) => bytes.subarray(0, bytes.length >> 1)],
  [
    "altered",
    (bytes) =>
      Buffer.from(
        bytes.toString("latin1").replaceAll('"line":3', '"line":4').replaceAll("\x01\x02", "\x02\x01"),
        "latin1"
      )
  ]
])("a cache that was %s is made again", (_, damage) => {
  const made = cached({ "src/a.ts": THROWS })
  const first = made.scan()
  expect([made.entries("code").length, made.entries("results").length]).toEqual([1, 1])
  for (const file of made.entries()) fs.writeFileSync(file, damage(fs.readFileSync(file)))
  expect(made.scan()).toEqual(first)
  expect(made.scan()).toEqual(first)
})

test("a cache folder that cannot be made costs only time", () => {
  expect(cached({ "src/a.ts": THROWS, cache: "a file" }).scan()).toMatchObject({ status: 1, stderr: "" })
})

test("simultaneous runs agree, and git sees no cache", async () => {
  const made = cached({ "src/a.ts": THROWS })
  made.commit()
  const start = () =>
    new Promise((resolve) =>
      execFile(
        process.execPath,
        [bin, ...JSON_SCAN],
        { cwd: made.root, env: { ...env, ...made.options.env } },
        (_, stdout) => resolve(stdout)
      )
    )
  const reports = await Promise.all([start(), start(), start(), start()])
  expect(new Set([...reports, made.scan().stdout])).toEqual(new Set([made.scan("--no-cache").stdout]))
  expect(made.entries("results")).toHaveLength(1)
  expect(made.git("status", "--porcelain")).toBe("")
})
