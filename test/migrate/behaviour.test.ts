import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { hasExport, targetOf } from "../../src/migrate/effect4.ts"
import { env, project, repository } from "../support/project.ts"

const PROGRAMS = ["effects", "concurrency", "values", "schemas", "services", "http", "recoveries"]
const PACKAGES = { 3: { effect: "effect", "@effect": "@effect" }, 4: { effect: "effect4" } }

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  noUnusedLocals: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  skipLibCheck: true,
  module: "preserve",
  target: "es2023",
  types: ["node"]
}

/** Type-checks the programs against one version of Effect, and gives the lines that they print. */
function outputOn(major, app) {
  fs.rmSync(app.at("node_modules"), { recursive: true, force: true })
  fs.mkdirSync(app.at("node_modules"))
  for (const [name, installed] of Object.entries({ ...PACKAGES[major], "@types": "@types" }))
    fs.symlinkSync(path.join(repository, "node_modules", installed), app.at(`node_modules/${name}`), "junction")
  const run = (tool, ...args) => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [path.join(repository, "node_modules", tool), ...args],
      { cwd: app.root, env, encoding: "utf8" }
    )
    expect(status, `Effect ${major}: ${stdout}${stderr}`).toBe(0)
    return stdout
  }
  run("typescript/bin/tsc", "--pretty", "false")
  return run("tsx/dist/cli.mjs", "main.ts").split("\n")
}

test("migrated programs compile on Effect 4, and print what they printed on Effect 3", () => {
  const app = project({
    "package.json": JSON.stringify({
      type: "module",
      dependencies: { effect: "^3.22.0", "@effect/platform": "^0.97.0" }
    }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "main.ts": `${PROGRAMS.map((name) => `await import("./${name}.ts")\n`).join("")}export {}\n`
  })
  fs.cpSync(path.join(repository, "test/fixtures/migrate"), app.root, { recursive: true })
  const before = outputOn(3, app)
  expect(before.length).toBeGreaterThan(50)

  expect(app.report(["migrate"])).toMatchObject({ manual: [], status: 0 })
  expect(outputOn(4, app)).toEqual(before)
  expect(app.read("http-contract.ts")).toContain("// Only the first page.")
  expect(app.read("clock.ts")).toContain("// The zone needs a ticker.")
})

test("every name that a rewrite writes out is in Effect 4", () => {
  const folder = path.join(repository, "src/migrate/families")
  const source = fs
    .readdirSync(folder)
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8"))
    .join("\n")
  const names = [
    ...source.matchAll(/(?:@|\b(?:api|renamed)\("|\brename\(use, ")((?:[a-z-]+\/)?[A-Z]\w*\.[\w$]+)(?![\w$]*\{)/g)
  ].map(([, name]) => name)
  const isMissing = (name) => {
    const { home, members } = targetOf(name)
    return !hasExport(home, members[0]) || (home.from === "effect" && hasExport(home, "no such name"))
  }
  expect(names.length).toBeGreaterThan(300)
  expect([...new Set(names)].filter(isMissing)).toEqual([])
})
