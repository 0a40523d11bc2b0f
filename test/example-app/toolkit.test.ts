import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { rules } from "../../src/rules/catalog.ts"
import { compile } from "../rules/support.ts"
import { env, project, repository } from "../support/project.ts"
import { plants } from "./plants.ts"

const APP = path.join(repository, "example-app")
const MARK = "/*!*/ "
const recommended = rules.filter(({ group }) => group === "recommended")

function copyOfApp() {
  const made = project()
  fs.cpSync(APP, made.root, {
    recursive: true,
    filter: (file) => !["node_modules", "data"].includes(path.relative(APP, file))
  })
  fs.symlinkSync(path.join(repository, "node_modules"), made.at("node_modules"), "junction")
  return made
}

/** Makes the edits, and gives the "file:line" of each mark. */
function plant({ read, write }, edits) {
  for (const { file, from, to } of edits) {
    expect(read(file)).toContain(from)
    write({ [file]: read(file).replace(from, () => to) })
  }
  return [...new Set(edits.map(({ file }) => file))].flatMap((file) => {
    const lines = read(file).split("\n")
    write({ [file]: read(file).replaceAll(MARK, "") })
    return lines.flatMap((line, index) => (line.includes(MARK) ? [`${file}:${index + 1}`] : []))
  })
}

test("the app passes the strict preset in every file, with no suppression", () => {
  const { report, read, root } = copyOfApp()
  const sources = fs.readdirSync(path.join(root, "src"), { recursive: true }).filter((file) => file.endsWith(".ts"))
  expect(JSON.parse(read("efflint.json"))).toEqual({ preset: "strict", scope: "all" })
  expect(report(["scan", "src"])).toMatchObject({
    status: 0,
    findings: [],
    skipped: [],
    summary: { files: sources.length }
  })
  expect(sources.filter((file) => /(?:efflint|ast-grep)-ignore/.test(read(`src/${file}`)))).toEqual([])
})

// The app is on Effect 3, where an Option may be yielded.
const plantable = recommended.map(({ id }) => id).filter((id) => id !== "no-non-effect-yield")

test.each(plantable)("a planted violation of %s is the only finding", (id) => {
  const app = copyOfApp()
  const expected = plant(app, plants[id]).map((place) => `${place} ${id}`)
  expect(app.findings(["scan", "--preset", "recommended", "--no-cache"])).toEqual(expected)
})

test("with every safely fixable violation planted, fix leaves an app that compiles and passes its API tests", () => {
  const app = copyOfApp()
  const fixable = recommended.filter(({ metadata }) => metadata.fix?.safety === "safe").map(({ id }) => id)
  plant(
    app,
    fixable.flatMap((id) => plants[id])
  )
  const { findings } = app.report(["scan", "--preset", "recommended"])
  expect(findings.map(({ rule, fix }) => `${rule} ${fix}`).sort()).toEqual(fixable.map((id) => `${id} safe`).sort())
  expect(compile(app).accepted).toBe(false)

  expect(app.run(["fix", "--preset", "recommended"])).toMatchObject({ status: 0 })
  expect(compile(app)).toEqual({ accepted: true, output: "" })
  const vitest = path.join(repository, "node_modules/vitest/vitest.mjs")
  const { status, stdout, stderr } = spawnSync(process.execPath, [vitest, "run", "users", "auth", "http"], {
    cwd: app.root,
    env,
    encoding: "utf8"
  })
  expect(status, stdout + stderr).toBe(0)
})
