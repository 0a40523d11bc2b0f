import { execFileSync } from "node:child_process"
import * as path from "node:path"
import { describe, expect, test } from "vitest"
import { scanText } from "../../src/check/scan-text.ts"
import { fixText } from "../../src/fix/fix-text.ts"
import { withTexts, workingTreeReader } from "../../src/platform/file-reader.adapter.ts"
import { makeProject } from "../../src/semantic/project.ts"
import { roleTest } from "../../src/workspace/roles.ts"
import { compile, effectProject } from "../rules/support.ts"

export const MAIN = "src/orders.ts"

const roleOf = roleTest()
const ROOT = path.resolve("/project")
const compilerOptions = {
  target: "es2023",
  module: "nodenext",
  strict: true,
  skipLibCheck: true,
  types: ["node"],
  rootDir: ".",
  outDir: "out"
}
const TSCONFIG = JSON.stringify({
  compilerOptions: { ...compilerOptions, verbatimModuleSyntax: true, noImplicitOverride: true }
})

const nameOf = (absolute) => path.relative(ROOT, absolute).replaceAll(path.sep, "/")

/** The job for one of `files`, which are texts by path, with these rules on. */
export function jobFor(files, rules, { file = MAIN, version = "3" } = {}) {
  const severities = Object.fromEntries([rules].flat().map((id) => [id, "error"]))
  const settings = {
    path: file,
    role: roleOf(file),
    isStrict: true,
    version,
    scope: "effect",
    barrels: { specifiers: [], files: [] },
    severities,
    ownRuleIds: []
  }
  const texts = Object.entries({ "tsconfig.json": TSCONFIG, ...files }).map(([name, text]) => [
    path.join(ROOT, name),
    text
  ])
  const project = makeProject(withTexts(workingTreeReader, new Map(texts)))
  return { file: path.join(ROOT, file), text: files[file], settings, project }
}

/** Gives all files after one of them is fixed, and that one's findings before. */
export function fix(files, rules, { file = MAIN, version = "3", unsafe = true } = {}) {
  const job = jobFor(files, rules, { file, version })
  const { texts, applied, dropped } = fixText(job, { unsafe, acrossFiles: true })
  const after = { ...files, ...Object.fromEntries([...texts].map(([absolute, text]) => [nameOf(absolute), text])) }
  return { files: after, text: after[file], applied, dropped, findings: scanText(job).findings }
}

/** Runs the `main` of each module, and prints how each ended and what it logged. */
const RUNNER = `import { Cause, Effect, Logger } from "effect"
const plain = (value) => value instanceof Error ? { ...value, _tag: value._tag, message: value.message } : value
const outcomes = {}
const print = console.log
console.log = console.info = console.warn = console.error = console.debug = console.trace = () => {}
for (const file of process.argv.slice(2)) {
  const logs = []
  const logger = Logger.make(({ message }) => void logs.push([message].flat().map((part) => part?.message ?? String(part)).join(" ")))
  const layer = Logger.layer ? Logger.layer([logger]) : Logger.replace(Logger.defaultLogger, logger)
  const { main } = await import("./out/" + file.replace(/ts$/, "js")).catch((error) => ({ main: Effect.die(error) }))
  if (main === undefined) continue
  const ended = Effect.match(main, { onSuccess: (value) => ({ value }), onFailure: (error) => ({ failure: plain(error) }) })
  const exit = await Effect.runPromiseExit(Effect.provide(ended, layer))
  outcomes[file] = { ...(exit._tag === "Success" ? exit.value : { defect: plain(Cause.squash(exit.cause)) }), logs }
}
print(JSON.stringify(outcomes))`

const filesOf = ({ code, file = MAIN, files = {} }) => ({ ...files, [file]: code })
const under = (folder, files) => Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text])

/** Compiles and runs all cases, before and after their fix, in one run of tsc and one of Node. */
function tryOut(version, cases) {
  const trees = cases.flatMap((item, index) => [
    ...under(`${index}/before`, filesOf(item)),
    ...under(`${index}/after`, item.result.files)
  ])
  const made = effectProject(version, { ...Object.fromEntries(trees), "tsconfig.json": TSCONFIG, "run.js": RUNNER })
  const errors = compile(made)
    .output.split(/\n(?! )/)
    .filter((line) => line !== "")
  const entries = cases.flatMap(({ file = MAIN }, index) => [`${index}/before/${file}`, `${index}/after/${file}`])
  const outcomes = JSON.parse(
    execFileSync(process.execPath, ["run.js", ...entries], { cwd: made.root, encoding: "utf8" })
  )
  const stage = (index, when) => ({
    errors: errors.filter((line) => line.startsWith(`${index}/${when}/`) || !/^\d+\//.test(line)),
    outcome: outcomes[`${index}/${when}/${cases[index].file ?? MAIN}`]
  })
  return cases.map((_, index) => ({ before: stage(index, "before"), after: stage(index, "after") }))
}

function expectFixed(item, version, { before, after }) {
  const { rule, result, safety, has = [], lacks = [], gives, logs, broken } = item
  const all = Object.values(result.files).join("\n")
  const check = (actual) => expect.soft(actual, `${item.rule}: ${item.name}\n${all}\n`)
  check(result.findings.map((finding) => finding.fix)).toContain(safety)
  check(result.dropped).toEqual([])
  check(fix(result.files, rule, { file: item.file, version: item.told ?? version }).findings).toHaveLength(
    item.remaining ?? 0
  )
  for (const text of [has].flat()) check(all).toContain(text)
  for (const text of [lacks].flat()) check(all).not.toContain(text)
  if (!broken) check(before.errors).toEqual([])
  check(after.errors).toEqual([])
  check(after.outcome).toBeDefined()
  if (gives) check(after.outcome).toMatchObject(gives)
  else check({ ...after.outcome, logs: [] }).toEqual({ ...before.outcome, logs: [] })
  if (logs) check(after.outcome?.logs).toEqual(logs)
}

/**
 * Tests codemods on real Effect. Put many rules in one call: it costs one compile and one run for each Effect version.
 *
 *     describeCodemods({ "rule-id": { safe: { name: case }, unsafe: { name: case }, declined: { name: case } } })
 *
 * A case is the text of src/orders.ts, which exports an Effect `main` unless it is declined, or an object:
 * - `code`, and optionally its path as `file` and further `files`
 * - `versions`: by default ["3", "4"]
 * - `told`: the version that the codemod is given, where it is not the one that the result runs on
 * - `has`, `lacks`: text that the result holds, or does not
 * - `gives`: `{ value }`, `{ failure }` or `{ defect }` afterwards; by default it must end as it did before
 * - `logs`: the lines that Effect's logger gets afterwards
 * - `broken`: the original does not compile
 * - `remaining`: how many findings stay
 */
export function describeCodemods(suites) {
  const listed = (kind) =>
    Object.entries(suites).flatMap(([rule, suite]) =>
      Object.entries(suite[kind] ?? {}).map(([name, item]) => ({
        rule,
        name,
        safety: kind,
        ...(typeof item === "string" ? { code: item } : item)
      }))
    )
  describe.each(["3", "4"])("on Effect %s", (version) => {
    const here = (kind) => listed(kind).filter(({ versions = ["3", "4"] }) => versions.includes(version))
    const fixed = (item) =>
      fix(filesOf(item), item.rule, { file: item.file, version: item.told ?? version, unsafe: item.safety !== "safe" })

    test("each fix compiles, and gives the intended result", () => {
      const cases = [...here("safe"), ...here("unsafe")].map((item) => ({ ...item, result: fixed(item) }))
      tryOut(version, cases).forEach((trial, index) => expectFixed(cases[index], version, trial))
    })
    test.each(here("declined").map((item) => [item.rule, item.name, item]))("%s declines: %s", (_rule, _name, item) => {
      const { files, findings, dropped } = fixed(item)
      expect(findings).not.toEqual([])
      expect(findings.filter((finding) => finding.fix !== null)).toEqual([])
      expect({ files, dropped }).toEqual({ files: filesOf(item), dropped: [] })
    })
  })
}

/** A module whose `main` is a generator with this body. */
export const gen = (body, above = "", names = "Effect") =>
  `import { ${names} } from "effect"\n${above}\nexport const main = Effect.gen(function* () {\n${body.replace(/^(?=.)/gm, "  ")}\n})\n`
