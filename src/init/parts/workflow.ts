import * as Effect from "effect/Effect"
import * as path from "node:path"
import validRange from "semver/ranges/valid.js"
import { relativePath } from "../../core/paths.ts"
import { shellWord } from "../../core/printable.ts"
import { Disk, readText } from "../../platform/disk.adapter.ts"
import { askGit } from "../../platform/git.adapter.ts"
import { GATE_WEAKENED } from "../../rules/checks.ts"
import { toYaml } from "../add-to-yaml.ts"
import { combine, edit, note, nothing } from "../change.ts"
import { findIn, type PackageManager, type Detected } from "../detect.ts"
import { entryName, rootLauncher, runsGate } from "../launch.ts"
import { canRunEfflint, DEFAULT_NODE, devEngine, type NodeRequest, pnpmInUse, requestedNode } from "../toolchain.ts"

function installCommand({ name, hasLockfile, berry }: PackageManager): string {
  if (!hasLockfile) return `${name} install`
  return name === "npm" ? "npm ci" : `${name} install ${berry ? "--immutable" : "--frozen-lockfile"}`
}

/** A runner has no global efflint, so CI takes it from the project's dependencies. */
function ciCommand(found: Detected, format: string): string {
  const { installation } = found
  const launcher = rootLauncher(
    installation.kind === "global" ? { ...found, installation: { ...installation, kind: "local" } } : found
  )
  return `${launcher} check --format ${format}`
}

/** GitHub would evaluate "${{" in a folder's name. */
const pathFromTop = ({ top }: Detected, file: string): string =>
  relativePath(top, file).replaceAll("${{", () => "${{ '${{' }}")

/** The steps that give a runner the project's package manager, in the version that the project uses. */
const managerSteps = Effect.fnUntraced(function* (found: Detected) {
  const { manager, manifests, folders } = found
  const { name, berry } = manager
  const asked = manager.version ?? manifests.map((one) => devEngine(one, "packageManager", name)).find(Boolean)
  const version = asked !== undefined && validRange(asked) !== null ? asked : undefined
  if (name === "bun") {
    const pinned = yield* findIn(folders, [".bun-version"])
    const file = pinned && { "bun-version-file": pathFromTop(found, path.join(pinned.folder, pinned.name)) }
    return [{ uses: "oven-sh/setup-bun@v2", with: file ?? (version && { "bun-version": version }) }]
  }
  // Corepack follows `packageManager` as that changes. Node 25 and later come without it.
  if (name !== "npm" && manager.version !== undefined)
    return [{ run: "corepack enable || npm install --global corepack" }]
  // A runner's own Yarn 1 hands over to the release that .yarnrc.yml names.
  const wanted = name === "pnpm" ? (version ?? (yield* pnpmInUse(manager))) : berry ? undefined : version
  return wanted === undefined ? [] : [{ run: `npm install --global ${shellWord(`${name}@${wanted}`)}` }]
})

const workflowText = Effect.fnUntraced(function* (found: Detected, node: NodeRequest | undefined) {
  const { top, root, manager } = found
  const step = (folder: string, run: string): object => ({
    run,
    ...(folder !== top && { "working-directory": pathFromTop(found, folder) })
  })
  const nodeInputs = {
    ...(node ? { "node-version-file": pathFromTop(found, node.file) } : { "node-version": DEFAULT_NODE }),
    // The action caches for npm unasked, and fails if there is no lockfile at the top.
    ...(manager.name === "npm" &&
      (!manager.hasLockfile || manager.folder !== top) && { "package-manager-cache": false })
  }
  const steps = [
    { uses: "actions/checkout@v7", with: { "fetch-depth": 0, "persist-credentials": false } },
    { uses: "actions/setup-node@v7", with: nodeInputs },
    ...(yield* managerSteps(found)),
    step(manager.folder, installCommand(manager)),
    step(root, ciCommand(found, "github")),
    {
      if: "github.event_name == 'pull_request'",
      ...step(root, `${ciCommand(found, "github")} --since "origin/$GITHUB_BASE_REF" --rule ${GATE_WEAKENED}`)
    }
  ]
  const trunk = (yield* askGit(top, ["symbolic-ref", "--short", "refs/remotes/origin/HEAD"]))?.replace("origin/", "")
  return toYaml({
    name: entryName(found),
    on: { pull_request: {}, push: { branches: trunk && /^[\w./-]+$/.test(trunk) ? [trunk] : ["main", "master"] } },
    permissions: { contents: "read" },
    jobs: { check: { "runs-on": "ubuntu-latest", steps } }
  })
})

/** Whether a workflow that the team wrote runs the gate. Those named efflint-* are other projects' of this repository. */
const isCovered = Effect.fnUntraced(function* (folder: string) {
  const disk = yield* Disk
  const entries = (yield* disk.kind(folder)) === "directory" ? yield* disk.list(folder) : []
  const workflows = entries.filter(
    ({ name, kind }) => kind === "file" && /\.ya?ml$/.test(name) && !name.startsWith("efflint-")
  )
  return yield* Effect.exists(workflows, ({ name }) =>
    Effect.map(readText(path.join(folder, name)), ({ text }) => runsGate(text))
  )
})

export const workflow = Effect.fnUntraced(function* (found: Detected) {
  if ((yield* findIn([found.top], [".github", ".gitlab-ci.yml"]))?.name === ".gitlab-ci.yml") {
    return note(
      `This repository uses GitLab CI, so no GitHub workflow is written. Have a job run: ${ciCommand(found, "gitlab")}`
    )
  }
  const folder = path.join(found.top, ".github/workflows")
  if (found.root === found.top && (yield* isCovered(folder))) return nothing
  if (found.manifests.length === 0)
    return note("CI has no package.json to install efflint from, so no workflow is written.")
  const asked = yield* requestedNode(found)
  const tooOld = asked && !canRunEfflint(asked) ? asked : undefined
  const content = yield* workflowText(found, tooOld ? undefined : asked)
  const outcome = yield* edit(
    path.join(folder, `${entryName(found)}.yml`),
    "the gate in GitHub Actions",
    (text) => text || content
  )
  if (!tooOld || outcome.changes.length === 0) return outcome
  return combine([
    outcome,
    note(`efflint does not run on Node ${tooOld.version}, so the workflow uses Node ${DEFAULT_NODE}.`)
  ])
})
