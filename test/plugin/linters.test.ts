import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { createRequire } from "node:module"
import * as path from "node:path"
import { describe, expect, test } from "vitest"
import { packedPackage } from "../support/package.ts"
import { effect3, env, project, repository } from "../support/project.ts"
import { LOGS, THROWS } from "../support/sources.ts"

const install = packedPackage()

const IMPORT = 'import { Effect } from "effect"\n'
const generator = (...lines) => `${IMPORT}export const run = Effect.gen(function* () {\n${lines.join("\n")}\n})\n`

const node = (app, ...args) =>
  spawnSync(process.execPath, args, {
    cwd: app.root,
    env: { ...env, EFFLINT_CACHE_DIR: app.at(".cache") },
    encoding: "utf8"
  })

/** The sources hold no types, so ESLint's own parser reads them. */
const configs = (preset) => ({
  "eslint.config.js": `import efflint from "efflint/eslint"
export default [{ files: ["**/*.ts"], plugins: { efflint } }, efflint.configs.${preset}]\n`
})

function setUp(files, preset = "recommended") {
  const app = install(project({ ...effect3, ...configs(preset), ...files }))
  const rules = createRequire(import.meta.url)("../../dist/eslint.cjs").configs[preset].rules
  return app.write({
    ".oxlintrc.json": JSON.stringify({ jsPlugins: ["efflint/eslint"], categories: { correctness: "off" }, rules })
  })
}

function json(app, bin, args) {
  const { stdout, stderr } = node(app, path.join(repository, "node_modules", bin), "--format", "json", ...args, "src")
  expect(stdout, stderr).toMatch(/^[[{]/)
  return JSON.parse(stdout)
}

const eslint = (app, ...args) =>
  json(app, "eslint/bin/eslint.js", args).flatMap(({ filePath, messages }) =>
    messages.map((one) => ({
      ...one,
      file: path.relative(app.root, filePath),
      rule: one.ruleId?.replace("efflint/", ""),
      severity: one.severity === 2 ? "error" : "warning"
    }))
  )

const oxlint = (app, ...args) =>
  json(app, "oxlint/bin/oxlint", args).diagnostics.map(({ filename, code, severity, message, labels }) => ({
    file: filename,
    rule: /^efflint\((.*)\)$/.exec(code)?.[1],
    severity,
    message,
    ...labels[0]?.span
  }))

const listed = (findings) =>
  findings
    .map(
      ({ file, line, column, severity, rule, message }) => `${file}:${line}:${column} ${severity} ${rule} ${message}`
    )
    .sort()

const MIXED = {
  "src/bugs.ts": generator('  Effect.log("a")', '  yield Effect.log("b")', '  throw "c"'),
  "src/marked.ts": `\uFEFF${LOGS.replaceAll("\n", "\r\n")}`,
  "src/imports.ts": `import { say } from "./say"\n${generator("  say(1)")}`,
  "src/say.ts": `${IMPORT}export const say = Effect.log\n`,
  "src/logs.test.ts": LOGS,
  "src/strict.ts": `${IMPORT}export const port = Effect.sync(() => process.env.PORT)\n`,
  "src/suppressed.ts": generator("  throw problem // efflint-ignore no-throw-in-effect -- a defect"),
  "src/unused.ts": generator("  // efflint-ignore no-floating-effect -- once needed", "  yield* Effect.void"),
  "src/old/ignored.ts": THROWS,
  "src/lax/off.ts": THROWS,
  "efflint.json": JSON.stringify({
    ignore: ["src/old/"],
    overrides: [{ files: ["src/lax/**"], rules: { "no-throw-in-effect": "off" } }]
  })
}

describe.each(Object.entries({ eslint, oxlint }))("%s", (name, lint) => {
  test.each(name === "eslint" ? ["bugs", "strict"] : ["recommended"])("gives the CLI's findings under %s", (preset) => {
    const app = setUp(MIXED, preset)
    const { findings } = app.report(["scan", "--preset", preset])
    expect(findings).toContainEqual(expect.objectContaining({ file: "src/imports.ts", rule: "no-floating-effect" }))
    expect(findings.some(({ rule }) => rule === "no-process-env")).toBe(preset === "strict")
    expect(listed(lint(app))).toEqual(listed(findings))
  })

  test("reports only what is new since the baseline, and says once when the config is broken", () => {
    const app = setUp({ "src/a.ts": THROWS })
    app.run(["baseline"])
    app.write({ "src/a.ts": generator("  throw problem", "  throw another") })
    expect(lint(app)).toMatchObject([{ rule: "no-throw-in-effect", line: 4 }])
    app.write({ "efflint.json": '{ "rules": { "no-throw": "off" } }' })
    expect(lint(app)).toMatchObject([
      { line: 1, message: expect.stringContaining('efflint.json:1: unknown rule "no-throw"') }
    ])
  })

  test("uses its cached results only while the files that they rest on are the same", () => {
    const user = `import { say } from "./say"\n${generator("  say(1)")}`
    const users = Array.from({ length: 20 }, (_, index) => [`src/user${index}.ts`, user])
    const app = setUp({ ...Object.fromEntries(users), "src/say.ts": `${IMPORT}export const say = Effect.log\n` })
    const first = lint(app)
    expect(first).toHaveLength(20)
    expect(fs.readdirSync(app.at(".cache/efflint")).filter((name) => name.startsWith("results"))).toHaveLength(1)
    const inOrder = (found) => found.toSorted((a, b) => a.file.localeCompare(b.file))
    expect(inOrder(lint(app))).toEqual(inOrder(first))
    expect(lint(app.write({ "src/say.ts": "export const say = (n) => n\n" }))).toEqual([])
  })

  test("--fix makes the safe fixes of one file, as efflint fix does, and no others", () => {
    const files = {
      "src/bugs.ts": MIXED["src/bugs.ts"].replace('"a"', '"😀"'),
      "src/marked.ts": `\uFEFF${generator('  Effect.log("é")', "  Effect.log(2)").replaceAll("\n", "\r\n")}`
    }
    const misplaced = {
      "src/gone.ts":
        'import { Data } from "effect"\nexport class Gone extends Data.TaggedError("Gone") {}\nexport const find = (id) => id\n'
    }
    const [app, reference] = [setUp({ ...files, ...misplaced }), project({ ...effect3, ...files })]
    reference.run(["fix"])
    expect(
      lint(app, "--fix")
        .map(({ rule }) => rule)
        .sort()
    ).toEqual(["no-throw-in-effect", "tagged-error-location"])
    for (const [file, before] of Object.entries(files)) {
      expect(app.read(file)).not.toBe(before)
      expect(app.read(file)).toBe(reference.read(file))
    }
    expect(app.read("src/gone.ts")).toBe(misplaced["src/gone.ts"])
  })
})

test("oxlint reports and fixes within the scripts of components", () => {
  const script = generator("  Effect.log(1)", "  throw problem")
  const files = {
    "src/A.vue": `<template><p>é</p></template>\n<script lang="ts">\n${IMPORT}</script>\n<script setup lang="ts">\n${script.replace(IMPORT, "")}</script>\n`,
    "src/B.svelte": `<script lang="ts">\n${script}</script>\n<p>{run}</p>\n`,
    "src/C.astro": `---\n${script}---\n<p>{run}</p>\n`
  }
  const app = setUp(files)
  const { findings } = app.report()
  expect(findings).toHaveLength(6)
  expect(listed(oxlint(app))).toEqual(listed(findings))
  oxlint(app, "--fix")
  for (const [file, text] of Object.entries(files))
    expect(app.read(file)).toBe(text.replace("Effect.log", "yield* Effect.log"))
})

test("an unsafe fix is a suggestion, which gives what efflint fix --unsafe gives", () => {
  const before = generator('  throw "c"')
  const app = setUp({ "src/a.ts": before })
  const [{ fix, suggestions }] = eslint(app)
  const { range, text } = suggestions[0].fix
  app.run(["fix", "--unsafe"])
  expect([fix, before.slice(0, range[0]) + text + before.slice(range[1])]).toEqual([undefined, app.read("src/a.ts")])
})

test("a long-lived ESLint reads unsaved text, follows the config, and runs a rule that no preset has", () => {
  const app = setUp({
    "editor.js": `import * as fs from "node:fs"
import efflint from "efflint/eslint"
import { ESLint } from ${JSON.stringify(path.join(repository, "node_modules/eslint/lib/api.js"))}
const rules = { "efflint/prefer-schema-error": "warn" }
const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: { files: ["**/*.ts"], plugins: { efflint }, rules } })
const text = 'import { Data } from "effect"\\nexport class Gone extends Data.TaggedError("Gone") {}\\n'
for (const config of [{}, { rules: { "prefer-schema-error": "off" } }, { preset: "bugs" }]) {
  fs.writeFileSync("efflint.json", JSON.stringify(config))
  const [{ messages }] = await eslint.lintText(text, { filePath: "src/unsaved.ts" })
  console.log(messages.map(({ ruleId }) => ruleId).join())
}\n`
  })
  const { stdout, stderr } = node(app, "editor.js")
  expect(stdout, stderr).toBe("efflint/prefer-schema-error\n\nefflint/prefer-schema-error\n")
})
