// The versions of Node and of the package manager that a project asks for, for its workflow.
import * as Effect from "effect/Effect"
import * as path from "node:path"
import intersects from "semver/ranges/intersects.js"
import validRange from "semver/ranges/valid.js"
import { engines } from "../../package.json"
import { readTextIfExists } from "../platform/disk.adapter.ts"
import type { Detected, Manifest, PackageManager } from "./detect.ts"

export const DEFAULT_NODE = 24

/** A file that `actions/setup-node` can read, and the version that it will find there. */
export interface NodeRequest {
  readonly file: string
  readonly version: string
}

const FIRST_WORD = /^[ \t]*([^\s#]+)/m

const NODE_FILES: ReadonlyArray<readonly [string, RegExp]> = [
  [".nvmrc", FIRST_WORD],
  [".node-version", FIRST_WORD],
  [".tool-versions", /^node(?:js)?[ \t]+(\S+)/m],
  ["mise.toml", /^node *= *["']([^"']+)/m]
]

const textOf = (file: string) => Effect.map(readTextIfExists(file), (stored) => stored?.text ?? "")

/** The version in an entry of `devEngines`, which is one `{ name, version }` or a list of them. */
export function devEngine(
  { devEngines }: Manifest,
  kind: "runtime" | "packageManager",
  name: string
): string | undefined {
  const { version } = Object([Object(devEngines)[kind]].flat().find((entry) => entry?.name === name))
  return typeof version === "string" ? version : undefined
}

/** The nearest folder's wish. A version manager's file is more exact than a package.json. */
export const requestedNode = Effect.fnUntraced(function* ({ folders, manifests }: Detected) {
  for (const folder of folders) {
    for (const [name, pattern] of NODE_FILES) {
      const file = path.join(folder, name)
      const version = pattern.exec(yield* textOf(file))?.[1]
      if (version !== undefined && version !== "system") return { file, version } satisfies NodeRequest
    }
  }
  for (const manifest of manifests.filter(({ folder }) => folders.includes(folder))) {
    const version =
      Object(manifest.volta).node ?? devEngine(manifest, "runtime", "node") ?? Object(manifest.engines).node
    if (typeof version === "string") return { file: path.join(manifest.folder, "package.json"), version }
  }
  return undefined
})

const OLD_LTS = /^lts\/(?:argon|boron|carbon|dubnium|erbium|fermium|gallium|hydrogen)$/i

export const canRunEfflint = ({ version }: NodeRequest): boolean =>
  validRange(version) === null ? !OLD_LTS.test(version) : intersects(version, engines.node)

const PNPM_BY_LOCKFILE: Readonly<Record<string, string>> = { 5: "7", 6: "8", 9: "10" }

/** For a project that names none: the major version that made its node_modules, else one that reads its lockfile. */
export const pnpmInUse = Effect.fnUntraced(function* ({ folder }: PackageManager) {
  const installedBy = /packageManager"?: "?pnpm@(\d+)/.exec(
    yield* textOf(path.join(folder, "node_modules/.modules.yaml"))
  )
  const lockfile = /^lockfileVersion: ["']?(\d+)/m.exec(yield* textOf(path.join(folder, "pnpm-lock.yaml")))
  return installedBy?.[1] ?? PNPM_BY_LOCKFILE[lockfile?.[1] ?? ""] ?? "latest"
})
