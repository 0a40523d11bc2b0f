import { build } from "esbuild"
import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { env, project, repository } from "../support/project.ts"
import { THROWS } from "../support/sources.ts"

function succeed(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8" })
  expect(status, stderr).toBe(0)
  return stdout
}

test("the packed files are all that a scan needs, beside the declared dependencies", () => {
  const { root, at } = project({
    "src/a.ts": THROWS,
    "src/misread.ts": `interface Box<out T> { get(): T }\n${THROWS}`,
    "src/own.ts": "debugger\n",
    "sgconfig.yml": "ruleDirs: [lint]\n",
    "lint/a.yml": "id: no-debugger\nlanguage: TypeScript\nrule: { kind: debugger_statement }\n"
  })
  const manifest = JSON.parse(fs.readFileSync(path.join(repository, "package.json"), "utf8"))
  // Without its scripts, so that packing does not rebuild the CLI under the other tests.
  const staging = project({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) })
  for (const part of manifest.files) fs.cpSync(path.join(repository, part), staging.at(part), { recursive: true })
  const tarball = succeed(staging.root, "npm", "pack", "--silent").trim()
  fs.mkdirSync(at("node_modules/efflint"), { recursive: true })
  succeed(root, "tar", "-xzf", staging.at(tarball), "-C", "node_modules/efflint", "--strip-components=1")
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
    fs.mkdirSync(path.dirname(at(`node_modules/${name}`)), { recursive: true })
    fs.symlinkSync(path.join(repository, "node_modules", name), at(`node_modules/${name}`), "junction")
  }

  const { status, stdout } = spawnSync(
    at(`node_modules/efflint/${manifest.bin.efflint}`),
    ["scan", "--format", "compact"],
    { cwd: root, env, encoding: "utf8" }
  )
  expect(status).toBe(1)
  expect(stdout).toMatch(/^src\/a\.ts:3:3: .*\nsrc\/misread\.ts:4:3: .*\nsrc\/own\.ts:1:1: .*no-debugger.*\n$/)
})

test("nothing that is installed with efflint has an install script, which pnpm would refuse", () => {
  const { packages } = JSON.parse(fs.readFileSync(path.join(repository, "package-lock.json"), "utf8"))
  const shipped = Object.entries(packages).filter(([name, { dev }]) => name !== "" && !dev)
  expect(shipped.filter(([, { hasInstallScript }]) => hasInstallScript).map(([name]) => name)).toEqual([])
  expect(packages[""].optionalDependencies).toEqual(packages["node_modules/@ast-grep/cli"].optionalDependencies)
})

test("the build needs no package that is only a peer, since Yarn leaves those out when it builds from git", async () => {
  const { packages } = JSON.parse(fs.readFileSync(path.join(repository, "package-lock.json"), "utf8"))
  const peers = Object.keys(packages).flatMap((folder) =>
    packages[folder].peer ? folder.replace("node_modules/", "") : []
  )
  const { metafile } = await build({
    entryPoints: [path.join(repository, "src/main.ts")],
    bundle: true,
    write: false,
    metafile: true,
    platform: "node",
    format: "esm",
    external: Object.keys(packages[""].dependencies)
  })
  const bundled = Object.keys(metafile.inputs).map((file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1])
  expect(bundled).toContain("@effect/cli")
  expect(peers.filter((name) => bundled.includes(name))).toEqual([])
})

test("npm start's script scans the sample, or the folder that it is given", () => {
  const start = (cwd, ...args) =>
    spawnSync(process.execPath, [path.join(repository, "scripts/try.mjs"), ...args], {
      env: { ...env, INIT_CWD: cwd },
      encoding: "utf8"
    })
  expect(start(repository)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("sample/src/orders.ts:16:3 error no-floating-effect")
  })
  expect(start(project({ "app/a.ts": THROWS }).root, "app")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("app/a.ts:3:3")
  })
})
