import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import * as path from "node:path"
import { expect, test } from "vitest"
import { effect3, env, project, repository } from "../support/project.ts"

const minorVersion = Number(/v0\.(\d+)/.exec(spawnSync("nvim", ["--version"], { encoding: "utf8" }).stdout)?.[1])

test.runIf(minorVersion >= 11)(
  "Neovim, where it is installed, shows findings and applies fixes with the shipped set-up",
  () => {
    const app = project({
      ...effect3,
      "src/a.ts": `import { Data, Effect } from "effect"
export class Gone extends Data.TaggedError("Gone")<{}> {}
export const run = Effect.gen(function* () {
  return yield* new Gone()
})\n`
    })
    fs.mkdirSync(app.at("node_modules"))
    fs.symlinkSync(repository, app.at("node_modules/efflint"), "junction")
    const args = [
      "--clean",
      "--headless",
      "-l",
      path.join(import.meta.dirname, "neovim.lua"),
      path.join(repository, "editors/neovim")
    ]
    const { stdout, stderr } = spawnSync("nvim", args, {
      cwd: app.root,
      env: { ...env, XDG_STATE_HOME: app.at(".state") },
      encoding: "utf8"
    })

    expect(stdout, stderr).toBe(
      "tagged-error-location\ntagged-error-location no-floating-effect\ntagged-error-location\n\n"
    )
    expect(app.read("src/a.ts")).toContain('const face = "😀"; yield* Effect.log(face)')
    expect(app.read("src/errors.ts")).toContain("export class Gone")
    expect(app.findings()).toEqual([])
  }
)
