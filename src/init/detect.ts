import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import type { EffectVersion } from "../core/finding.ts"
import { ancestry, isWithin } from "../core/paths.ts"
import { Disk, hasEntry, readTextIfExists } from "../platform/disk.adapter.ts"
import { CONFIG_FILE } from "../workspace/config.ts"
import { discover } from "../workspace/discovery.ts"
import { makeVersionLookup } from "../workspace/effect-version.ts"
import { decodeJson } from "../workspace/json.ts"

const LOCKFILES = {
  "pnpm-lock.yaml": "pnpm",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "yarn.lock": "yarn",
  "package-lock.json": "npm",
  "npm-shrinkwrap.json": "npm",
  "pnpm-workspace.yaml": "pnpm"
} as const

export interface PackageManager {
  readonly name: (typeof LOCKFILES)[keyof typeof LOCKFILES]
  /** Where its install command is run. */
  readonly folder: string
  readonly hasLockfile: boolean
  /** The version that `packageManager` names. */
  readonly version: string | undefined
  /** Yarn 2 or later. */
  readonly berry: boolean
}

/** Where commands will find efflint. */
export interface Installation {
  /** `absent` is set up as `local`, which is what it becomes once it is added. */
  readonly kind: "local" | "plug-and-play" | "global" | "absent"
  /** The folder that holds, or will hold, its node_modules. */
  readonly folder: string
}

/** What `init` finds before it plans anything. */
export interface Detected {
  /** The project: the folder that holds, or will hold, efflint.json. */
  readonly root: string
  /** The top of the repository. Outside git, the root. */
  readonly top: string
  readonly inGit: boolean
  /** From the root up to the top. */
  readonly folders: ReadonlyArray<string>
  readonly manager: PackageManager
  /** The root's own, or else those of the packages below it. */
  readonly versions: ReadonlyArray<EffectVersion>
  readonly installation: Installation
  /** Each package.json at or above the root, the nearest first. */
  readonly manifests: ReadonlyArray<Manifest>
  /** Whether a package.json at or above the root depends on this package. */
  readonly dependsOn: (name: string) => boolean
}

const Dependencies = Schema.optional(Schema.Record({ key: Schema.String, value: Schema.Unknown }))
const Manifest = Schema.Struct({
  packageManager: Schema.optional(Schema.String),
  engines: Schema.optional(Schema.Unknown),
  devEngines: Schema.optional(Schema.Unknown),
  volta: Schema.optional(Schema.Unknown),
  dependencies: Dependencies,
  devDependencies: Dependencies
})
export type Manifest = typeof Manifest.Type & { readonly folder: string }

export interface Found {
  readonly folder: string
  readonly name: string
}

/** The first of `folders` that holds one of `names`, and which. */
export const findIn = Effect.fnUntraced(function* (folders: ReadonlyArray<string>, names: ReadonlyArray<string>) {
  const disk = yield* Disk
  for (const found of folders.flatMap((folder) => names.map((name): Found => ({ folder, name })))) {
    if (yield* hasEntry(disk, found.folder, found.name)) return found
  }
  return undefined
})

const manifestsIn = Effect.fnUntraced(function* (folders: ReadonlyArray<string>) {
  const manifests: Array<Manifest> = []
  for (const folder of folders) {
    const file = path.join(folder, "package.json")
    const stored = yield* readTextIfExists(file)
    if (stored) manifests.push({ ...(yield* decodeJson(file, stored.text, Manifest, "ignore")).value, folder })
  }
  return manifests
})

const managerOf = Effect.fnUntraced(function* (
  root: string,
  folders: ReadonlyArray<string>,
  manifests: ReadonlyArray<Manifest>
) {
  const declaring = manifests.find(({ packageManager }) => packageManager !== undefined)
  const [declared, version] = declaring?.packageManager?.split(/[@+]/) ?? []
  const known = Object.entries(LOCKFILES)
  const candidates = known.some(([, name]) => name === declared) ? known.filter(([, name]) => name === declared) : known
  const lock = yield* findIn(
    folders,
    candidates.map(([file]) => file)
  )
  const name = candidates.find(([file, name]) => (lock ? file === lock.name : name === declared))?.[1] ?? "npm"
  const manager: PackageManager = {
    name,
    folder: lock?.folder ?? declaring?.folder ?? root,
    hasLockfile: lock !== undefined && lock.name !== "pnpm-workspace.yaml",
    version: name === declared ? version : undefined,
    berry:
      name === "yarn" &&
      (Number.parseInt(version ?? "1") > 1 || (yield* findIn(folders, [".yarnrc.yml"])) !== undefined)
  }
  return manager
})

const installationOf = Effect.fnUntraced(function* (
  folders: ReadonlyArray<string>,
  manager: PackageManager,
  dependant: string | undefined
) {
  const local = yield* findIn(folders, ["node_modules/.bin/efflint", "node_modules/efflint"])
  const plugAndPlay = yield* findIn(folders, [".pnp.cjs"])
  // npx and its like put a copy on PATH that is gone when they end.
  const lasting = (process.env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder) && !folder.includes("node_modules"))
  const isGlobal = dependant === undefined && (yield* findIn(lasting, ["efflint"])) !== undefined
  const [root = ""] = folders
  // npm and Yarn hoist a workspace's packages. pnpm and Bun link them where they are declared.
  const expected = manager.name === "npm" || manager.name === "yarn" ? manager.folder : (dependant ?? root)
  const installation: Installation = local
    ? { kind: "local", folder: local.folder }
    : plugAndPlay
      ? { kind: "plug-and-play", folder: dependant ?? root }
      : { kind: isGlobal ? "global" : "absent", folder: expected }
  return installation
})

const versionsIn = Effect.fnUntraced(function* (root: string) {
  const versionIn = makeVersionLookup()
  const own = yield* versionIn(root)
  if (own !== undefined) return [own]
  const { files } = yield* discover([root], { matches: (name) => path.basename(name) === "package.json" })
  // A package that cannot be read is the scan's to report, if it holds any code.
  const versions = yield* Effect.forEach(files, (file) =>
    Effect.orElseSucceed(versionIn(path.dirname(file)), () => undefined)
  )
  return [...new Set(versions.flatMap((version) => version ?? []))].sort()
})

export const detect = Effect.fnUntraced(function* (cwd: string) {
  const repository = (yield* findIn(ancestry(cwd), [".git"]))?.folder
  const upFrom = (folder: string): Array<string> =>
    ancestry(folder).filter((outer) => repository === undefined || isWithin(repository, outer))
  // A second efflint.json below the first would silently replace its settings.
  const marked = (yield* findIn(upFrom(cwd), [CONFIG_FILE])) ?? (yield* findIn(upFrom(cwd), ["package.json"]))
  const root = marked?.folder ?? repository ?? cwd
  const folders = repository === undefined ? [root] : upFrom(root)

  // Outside git too, a workspace's lockfile and node_modules may be further up.
  const workspace = upFrom(root)
  const manifests = yield* manifestsIn(workspace)
  const dependant = (name: string): string | undefined =>
    manifests.find(({ dependencies, devDependencies }) => name in { ...dependencies, ...devDependencies })?.folder
  const manager = yield* managerOf(root, workspace, manifests)
  const found: Detected = {
    root,
    top: repository ?? root,
    inGit: repository !== undefined,
    folders,
    manager,
    manifests,
    versions: yield* versionsIn(root),
    installation: yield* installationOf(workspace, manager, dependant("efflint")),
    dependsOn: (name) => dependant(name) !== undefined
  }
  return found
})
