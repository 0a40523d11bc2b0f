import { execFileSync } from "node:child_process"
import * as fs from "node:fs"
import * as os from "node:os"
import * as path from "node:path"
import { afterAll, beforeAll } from "vitest"
import { env, repository } from "./project.ts"

/** Packs the built package once for a test file. Gives a function that installs it in a project, with only its dependencies. */
export function packedPackage() {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "efflint-packed-")))
  const [staging, modules] = [path.join(scratch, "staging"), path.join(scratch, "node_modules")]
  afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }))

  beforeAll(() => {
    const manifest = JSON.parse(fs.readFileSync(path.join(repository, "package.json"), "utf8"))
    for (const part of manifest.files)
      fs.cpSync(path.join(repository, part), path.join(staging, part), { recursive: true })
    // Without its scripts, so that packing does not rebuild the CLI under the other tests.
    fs.writeFileSync(path.join(staging, "package.json"), JSON.stringify({ ...manifest, scripts: {} }))
    const tarball = execFileSync("npm", ["pack", "--silent"], { cwd: staging, env, encoding: "utf8" }).trim()
    fs.mkdirSync(path.join(modules, "efflint"), { recursive: true })
    execFileSync("tar", ["-xzf", tarball, "-C", path.join(modules, "efflint"), "--strip-components=1"], {
      cwd: staging
    })
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
      fs.mkdirSync(path.dirname(path.join(modules, name)), { recursive: true })
      fs.symlinkSync(path.join(repository, "node_modules", name), path.join(modules, name), "junction")
    }
  })

  return (project) => {
    fs.symlinkSync(modules, project.at("node_modules"), "junction")
    return project
  }
}
