import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { env, project, repository } from "../support/project.ts"
import { finishByHand } from "./example-app-by-hand.ts"

const packages = path.join(import.meta.dirname, "effect4")

/** `.ci/run` sets the variable. Effect 4's Node platform does not run on Node 20. */
const node22 =
  process.env.EFFLINT_TEST_NODE_22 ?? (parseInt(process.versions.node) >= 22 ? process.execPath : undefined)

/** Installs a version of Effect with its Node platform, and gives a way to run the repository's tools there. */
function withEffect(major, app) {
  if (!fs.existsSync(path.join(packages, "node_modules/effect")))
    expect(spawnSync("npm ci --ignore-scripts", { cwd: packages, env, shell: true }).status).toBe(0)
  fs.rmSync(app.at("node_modules"), { recursive: true, force: true })
  fs.mkdirSync(app.at("node_modules"))
  for (const [from, names] of [
    [major === 4 ? packages : repository, ["effect", "@effect"]],
    [repository, ["jose", "tsx", "vitest", "@types"]]
  ]) {
    for (const name of names)
      fs.symlinkSync(path.join(from, "node_modules", name), app.at(`node_modules/${name}`), "junction")
  }
  return (tool, ...args) => {
    const { status, stdout, stderr } = spawnSync(node22, [path.join(repository, "node_modules", tool), ...args], {
      cwd: app.root,
      env,
      encoding: "utf8"
    })
    expect(status, stdout + stderr).toBe(0)
    return stdout
  }
}

function migratedApp() {
  const app = project()
  fs.cpSync(path.join(repository, "example-app"), app.root, {
    recursive: true,
    filter: (file) => !/example-app[\\/](?:node_modules|data)$/.test(file)
  })
  return { app, report: app.report(["migrate"]) }
}

test("the example app is left with five manual items", () => {
  const { report } = migratedApp()
  expect(report.manual.map(({ file, kind }) => `${file} ${kind}`)).toEqual([
    "src/domain/input.ts behaviour",
    "src/domain/page.ts behaviour",
    "src/http/error-replies.ts changed",
    "src/http/json-body.adapter.ts changed",
    "src/notifications/welcome.ts changed"
  ])
  expect(report.status).toBe(1)
})

test.skipIf(node22 === undefined)(
  "with those done, it compiles and passes its own tests on Effect 4 (needs Node 22)",
  () => {
    const { app } = migratedApp()
    finishByHand(app)
    expect(app.report(["migrate"])).toMatchObject({ status: 0, changed: [], manual: [] })
    const run = withEffect(4, app)
    run("typescript/bin/tsc", "-p", ".")
    run("vitest/vitest.mjs", "run", "--maxWorkers=1")
  }
)

test.skipIf(node22 === undefined || process.platform === "win32")(
  "a program that starts processes compiles, and prints what it printed on Effect 3 (needs Node 22)",
  () => {
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "preserve", types: ["node"] }
    const app = project({
      "package.json": JSON.stringify({ type: "module", dependencies: { effect: "^3.22.0" } }),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "main.ts": fs.readFileSync(path.join(repository, "test/fixtures/migrate-node/processes.ts"), "utf8")
    })
    const outputOn = (major) => {
      const run = withEffect(major, app)
      run("typescript/bin/tsc", "-p", ".")
      return run("tsx/dist/cli.mjs", "main.ts")
    }
    const before = outputOn(3)
    expect(before).toContain("ahoy string /")
    expect(app.report(["migrate"])).toMatchObject({ manual: [], status: 0 })
    expect(outputOn(4)).toBe(before)
  }
)
