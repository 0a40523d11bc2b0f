import * as Effect from "effect/Effect"
import * as path from "node:path"
import { cached } from "../core/cached.ts"
import type { EffectVersion } from "../core/finding.ts"
import { ancestry, isWithin } from "../core/paths.ts"
import { Disk, hasEntry, readTextIfExists } from "../platform/disk.adapter.ts"
import { repositoryOf } from "../workspace/changes.ts"
import { discover } from "../workspace/discovery.ts"
import { rangeIn, versionOfRange } from "../workspace/effect-range.ts"
import { makeVersionLookup } from "../workspace/effect-version.ts"
import { parseManifest as parseJson } from "../workspace/resolve/manifest.adapter.ts"
import { sourceFiles } from "../workspace/sources.ts"
import { isMerged } from "./dependencies.ts"
import { catalogOf, type Dependency, isOwn, type Manifest, MANIFEST_NAMES, parseManifest } from "./manifest.ts"

/** A package that declares Effect. Its range, not what is installed, says which Effect its code is written for. */
export interface Declaring {
  readonly manifest: Manifest
  readonly version: EffectVersion | undefined
  /** Packages that take their range from one catalog have the same, and move together. */
  readonly unit: string
}

export interface Workspace {
  readonly root: string
  readonly manifests: ReadonlyArray<Manifest>
  readonly declaring: ReadonlyArray<Declaring>
  /** Every source file, whichever were asked for. */
  readonly files: ReadonlyArray<string>
  /** The nearest package above a file that declares Effect. */
  readonly declaringOf: (file: string) => Declaring | undefined
  /** The folder of the nearest package.json. */
  readonly packageFolderOf: (file: string) => string
}

export const unitOfCatalog = (manifest: Manifest, catalog: string): string => `${manifest.file} ${catalog}`

/** The outermost workspace around a path within its repository, else the nearest package that names Effect, else the path's folder. */
export const workspaceRootOf = Effect.fnUntraced(function* (given: string) {
  const disk = yield* Disk
  const start = (yield* disk.kind(given)) === "directory" ? given : path.dirname(given)
  const top = yield* repositoryOf(start)
  let root: string | undefined
  for (const folder of ancestry(start).filter((outer) => top === undefined || isWithin(top, outer))) {
    const text = (yield* readTextIfExists(path.join(folder, "package.json")))?.text
    const isWorkspace =
      "workspaces" in parseJson(text ?? "{}") || (yield* hasEntry(disk, folder, "pnpm-workspace.yaml"))
    if (isWorkspace || (root === undefined && /"(?:effect"|@effect\/)/.test(text ?? ""))) root = folder
  }
  return root ?? start
})

const isEffect = (dependency: Dependency): boolean => dependency.name === "effect"

/** `asked` may name what a search from the root passes over, such as a hidden folder. */
export const readWorkspace = Effect.fnUntraced(function* (root: string, asked: ReadonlyArray<string>) {
  const matches = (name: string): boolean => sourceFiles.matches(name) || MANIFEST_NAMES.includes(path.basename(name))
  const found = yield* discover([...new Set([root, ...asked])], { matches })
  const manifests: Array<Manifest> = []
  const failures = [...found.failures]
  for (const file of found.files.filter((name) => !sourceFiles.matches(name))) {
    const text = (yield* readTextIfExists(file))?.text ?? ""
    // One that does not name Effect may be a template, or a fixture that is broken on purpose.
    manifests.push(yield* parseManifest(file, text.includes("effect") ? text : "{}"))
  }

  const installedIn = makeVersionLookup()
  const declaring = new Map<string, Declaring>()
  for (const manifest of manifests) {
    const [folder, own] = [path.dirname(manifest.file), manifest.dependencies.filter(isOwn)]
    if (!own.some((dependency) => isEffect(dependency) || isMerged(dependency))) continue
    const ranges = own.filter(isEffect).map(({ range }) => range)
    const catalog = ranges.map((range) => /^catalog:(.*)/.exec(range)?.[1]).find((name) => name !== undefined)
    const isListed = (dependency: Dependency): boolean =>
      isEffect(dependency) && catalogOf(dependency) === (catalog || "default")
    const holder =
      catalog === undefined
        ? undefined
        : manifests.findLast((other) => isWithin(path.dirname(other.file), folder) && other.dependencies.some(isListed))
    const declared = [...ranges, holder?.dependencies.find(isListed)?.range ?? ""].map((range) =>
      versionOfRange(rangeIn(range))
    )
    const version = declared.find((one) => one !== undefined) ?? (own.some(isMerged) ? "3" : yield* installedIn(folder))
    declaring.set(folder, {
      manifest,
      version,
      unit: holder ? unitOfCatalog(holder, catalog || "default") : manifest.file
    })
  }

  const folders = new Set(manifests.filter(({ file }) => file.endsWith(".json")).map(({ file }) => path.dirname(file)))
  const above = cached(ancestry)
  const workspace: Workspace = {
    root,
    manifests,
    declaring: [...declaring.values()],
    files: found.files.filter(sourceFiles.matches),
    declaringOf: (file) => declaring.get(above(path.dirname(file)).find((folder) => declaring.has(folder)) ?? ""),
    packageFolderOf: (file) => above(path.dirname(file)).find((folder) => folders.has(folder)) ?? root
  }
  return { workspace, failures }
})
