import * as Effect from "effect/Effect"
import * as path from "node:path"
import { Disk, readText } from "../../project/disk.adapter.ts"
import { relativePath } from "../../project/paths.ts"
import { toYaml } from "../add-to-yaml.ts"
import { edit, note, nothing } from "../change.ts"
import { entryName, rootLauncher, runsGate } from "../launch.ts"
import { findIn, type PackageManager, type Detected } from "../detect.ts"

function installCommand({ name, hasLockfile, berry }: PackageManager): string {
  if (!hasLockfile) return `${name} install`
  return name === "npm" ? "npm ci" : `${name} install ${berry ? "--immutable" : "--frozen-lockfile"}`
}

/** A runner has no global efflint, so CI takes it from the project's dependencies. */
function ciCommand(found: Detected, format: string): string {
  const { installation } = found
  const launcher = rootLauncher(installation.kind === "global" ? { ...found, installation: { ...installation, kind: "local" } } : found)
  return `${launcher} check --format ${format}`
}

function workflowText(found: Detected): string {
  const { top, root, manager } = found
  // GitHub would evaluate "${{" in a folder's name.
  const step = (folder: string, run: string): object => ({
    run,
    ...(folder !== top && { "working-directory": relativePath(top, folder).replaceAll("${{", () => "${{ '${{' }}") })
  })
  const steps = [
    { uses: "actions/checkout@v4" },
    { uses: "actions/setup-node@v4", with: { "node-version": 22 } },
    ...(manager.name === "bun" ? [{ uses: "oven-sh/setup-bun@v2" }] : manager.name === "npm" ? [] : [{ run: "corepack enable" }]),
    step(manager.folder, installCommand(manager)),
    step(root, ciCommand(found, "github"))
  ]
  return toYaml({
    name: entryName(found),
    on: { pull_request: {}, push: { branches: ["main", "master"] } },
    permissions: { contents: "read" },
    jobs: { check: { "runs-on": "ubuntu-latest", steps } }
  })
}

/** Whether a workflow that the team wrote runs the gate. Those named efflint-* are other projects' of this repository. */
const isCovered = Effect.fnUntraced(function* (folder: string) {
  const disk = yield* Disk
  const entries = (yield* disk.kind(folder)) === "directory" ? yield* disk.list(folder) : []
  const workflows = entries.filter(({ name, kind }) => kind === "file" && /\.ya?ml$/.test(name) && !name.startsWith("efflint-"))
  return yield* Effect.exists(workflows, ({ name }) => Effect.map(readText(path.join(folder, name)), ({ text }) => runsGate(text)))
})

export const workflow = Effect.fnUntraced(function* (found: Detected) {
  if ((yield* findIn([found.top], [".github", ".gitlab-ci.yml"]))?.name === ".gitlab-ci.yml") {
    return note(`This repository uses GitLab CI, so no GitHub workflow is written. Have a job run: ${ciCommand(found, "gitlab")}`)
  }
  const folder = path.join(found.top, ".github/workflows")
  if (found.root === found.top && (yield* isCovered(folder))) return nothing
  return yield* edit(path.join(folder, `${entryName(found)}.yml`), "the gate in GitHub Actions", (text) => text || workflowText(found))
})
