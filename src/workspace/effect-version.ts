import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import { FileError } from "../core/errors.ts"
import type { EffectVersion } from "../core/finding.ts"
import { memoized } from "../core/memoized.ts"
import { ancestry, relativePath } from "../core/paths.ts"
import { Disk, hasEntry, readTextIfExists } from "../platform/disk.adapter.ts"
import { loadYaml } from "../platform/load-yaml.cjs"
import { allows, rangeIn, versionOfRange, withoutPatches } from "./effect-range.ts"
import { globTest } from "./globs.ts"
import { decodeJson } from "./json.ts"
import { lockedRelease, LOCKFILES } from "./lockfiles.ts"

export const majorOf = (version: EffectVersion): "3" | "4" | undefined =>
  version === "unknown" ? undefined : version === "3" ? "3" : "4"

type Lookup<A> = (folder: string) => Effect.Effect<A | undefined, FileError, Disk>

const DENO_CONFIGS = ["deno.json", "deno.jsonc"]

/** Whether a version lookup may read this file. It belongs to another tool, and may be a template that is not valid yet. */
export const isManifest = (file: string): boolean =>
  ["package.json", "pnpm-workspace.yaml", ".yarnrc.yml", ...DENO_CONFIGS].includes(path.basename(file))

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"]

/** Where npm, Yarn, pnpm and Bun let a workspace's root replace the Effect that its packages ask for. */
const OVERRIDE_KEYS = [
  ["overrides", "effect"],
  ["overrides", "effect", "."],
  ["resolutions", "effect"],
  ["resolutions", "**/effect"],
  ["pnpm", "overrides", "effect"]
]

/** Reads a path of keys from data that belongs to another tool, whose shape is not ours to insist on. */
const valueAt = (data: unknown, ...keys: ReadonlyArray<string>): unknown =>
  keys.reduce((parent, key) => (parent as Record<string, unknown> | null | undefined)?.[key], data)

/** The string at the first of these paths that has one, in the first holder that has one. */
function firstString(holders: ReadonlyArray<unknown>, paths: ReadonlyArray<ReadonlyArray<string>>): string | undefined {
  for (const holder of holders.filter(Boolean)) {
    const values = paths.map((keys) => valueAt(holder, ...keys))
    const found = values.find((value) => typeof value === "string" || typeof value === "number")
    if (found !== undefined) return String(found)
  }
  return undefined
}

const dependenciesOf = (manifest: unknown): Array<string> =>
  DEPENDENCY_FIELDS.flatMap((field) => firstString([manifest], [[field, "effect"]]) ?? [])

/** A way in which a folder asks for Effect. A relative path in `specifier` starts at `folder`. */
interface Declaration {
  readonly folder: string
  readonly specifier: string
}

/** The result for the nearest folder, at or above the given one, that has a result. */
function upward<A>(lookIn: Lookup<A>): Lookup<A> {
  const search: Lookup<A> = memoized((folder) =>
    Effect.flatMap(lookIn(folder), (found) =>
      found !== undefined || path.dirname(folder) === folder ? Effect.succeed(found) : search(path.dirname(folder))
    )
  )
  return search
}

/**
 * Finds the Effect version that code in a folder runs on. The nearest install or declaration decides. An install above a
 * declaration counts only if it could be that package's own, hoisted.
 */
export function makeVersionLookup(): Lookup<EffectVersion> {
  const jsonAt = memoized((file) =>
    Effect.flatMap(readTextIfExists(file), (stored) =>
      stored ? Effect.map(decodeJson(file, stored.text, Schema.Unknown, "ignore"), ({ value }) => value) : Effect.void
    )
  )
  const manifestIn: Lookup<unknown> = (folder) => jsonAt(path.join(folder, "package.json"))

  const yamlAt = memoized(
    Effect.fnUntraced(function* (file: string) {
      const stored = yield* readTextIfExists(file)
      // The parser is slow to load, and a file that does not name Effect has nothing to tell.
      if (!stored?.text.includes("effect")) return undefined
      const { parseDocument } = loadYaml()
      const document = parseDocument(stored.text, { uniqueKeys: false, merge: true })
      const [error] = document.errors
      if (error) return yield* new FileError({ file, reason: `not valid YAML: ${error.message.split(":\n")[0]}.` })
      return document.toJS({ maxAliasCount: -1 }) as unknown
    })
  )

  const releaseIn: Lookup<string> = (folder) =>
    Effect.map(manifestIn(folder), (manifest) => firstString([manifest], [["version"]]))

  const installedIn: Lookup<string> = (folder) =>
    Effect.map(releaseIn(path.join(folder, "node_modules", "effect")), (release) =>
      release !== undefined && versionOfRange(release) ? release : undefined
    )

  /** pnpm, Yarn and Bun each keep catalogs in a place of their own. */
  const fromCatalog = Effect.fnUntraced(function* (start: string, name: string) {
    const catalogs = name === "" || name === "default" ? [["catalog"], ["catalogs", "default"]] : [["catalogs", name]]
    const paths = catalogs.map((keys) => [...keys, "effect"])
    for (const folder of ancestry(start)) {
      const manifest = yield* manifestIn(folder)
      const pnpm = yield* yamlAt(path.join(folder, "pnpm-workspace.yaml"))
      const yarn = yield* yamlAt(path.join(folder, ".yarnrc.yml"))
      const specifier = firstString([pnpm, yarn, manifest, valueAt(manifest, "workspaces")], paths)
      if (specifier !== undefined) return { folder, specifier }
    }
    return undefined
  })

  /** `workspace:*` names a package of this repository, which sits beside the dependant or one of its parents. */
  const fromWorkspace = Effect.fnUntraced(function* (folder: string) {
    const disk = yield* Disk
    for (const outer of ancestry(folder)) {
      const children = yield* disk.list(outer).pipe(Effect.catchTag("FileError", () => Effect.succeed([])))
      const candidates = children
        .filter(({ kind }) => kind === "directory")
        .map(({ name }) => path.join(outer, name, "effect"))
      for (const candidate of [path.join(outer, "effect"), ...candidates]) {
        if (valueAt(yield* manifestIn(candidate), "name") === "effect") return yield* releaseIn(candidate)
      }
      if (children.some(({ name }) => name === ".git" || name === "pnpm-workspace.yaml")) break
    }
    return undefined
  })

  /** The range that a declaration comes to, once its catalog, workspace or path is followed. */
  const rangeOf = Effect.fnUntraced(function* (declared: Declaration) {
    const catalog = /^catalog:(.*)/.exec(withoutPatches(declared.specifier))?.[1]
    const { folder, specifier } = (catalog !== undefined && (yield* fromCatalog(declared.folder, catalog))) || declared
    const range = rangeIn(specifier)
    if (versionOfRange(range)) return range
    const linked = /^(?:file:|link:|portal:|(?=\.\.?\/))(.+)/.exec(range)?.[1]
    if (linked !== undefined) return (yield* releaseIn(path.resolve(folder, linked))) ?? range
    return (withoutPatches(specifier).startsWith("workspace:") && (yield* fromWorkspace(folder))) || range
  })

  /** An override in the package itself, or at the root of the workspace that lists it. */
  const overrideFor = Effect.fnUntraced(function* (member: string) {
    for (const folder of ancestry(member)) {
      const [manifest, pnpm] = [yield* manifestIn(folder), yield* yamlAt(path.join(folder, "pnpm-workspace.yaml"))]
      const specifier = firstString([pnpm, manifest], OVERRIDE_KEYS)
      if (specifier === undefined) continue
      const globs = [
        valueAt(pnpm, "packages"),
        valueAt(manifest, "workspaces", "packages"),
        valueAt(manifest, "workspaces")
      ]
      const members = globs
        .find(Array.isArray)
        ?.map((glob) => String(glob).replace(/^(!?)(?:\.\/)?(.*?)\/?$/, "$1/$2/package.json"))
      // pnpm's list may be in a file that was not parsed, and its overrides are only ever at a workspace's root.
      const covers = members
        ? globTest(members)(`${relativePath(folder, member)}/package.json`)
        : valueAt(manifest, "pnpm")
      if (folder !== member && !covers) continue
      // "$effect" stands for the root's own dependency.
      return { folder, specifier: specifier === "$effect" ? (dependenciesOf(manifest)[0] ?? "*") : specifier }
    }
    return undefined
  })

  const denoImportIn = Effect.fnUntraced(function* (folder: string) {
    for (const name of DENO_CONFIGS) {
      const config = yield* jsonAt(path.join(folder, name))
      const importMap = firstString([config], [["importMap"]])
      const maps = [config, importMap === undefined ? undefined : yield* jsonAt(path.resolve(folder, importMap))]
      const specifier = firstString(maps, [
        ["imports", "effect"],
        ["imports", "effect/"]
      ])
      if (specifier !== undefined) return specifier
    }
    return undefined
  })

  /** The range that this very folder asks for. */
  const declaredIn: Lookup<string> = Effect.fnUntraced(function* (folder) {
    const manifest = yield* manifestIn(folder)
    if (valueAt(manifest, "name") === "effect") return yield* releaseIn(folder)
    const denoImport = yield* denoImportIn(folder)
    if (denoImport !== undefined) return yield* rangeOf({ folder, specifier: denoImport })
    const dependencies = dependenciesOf(manifest).map((specifier): Declaration => ({ folder, specifier }))
    const override = dependencies.length > 0 ? yield* overrideFor(folder) : undefined
    const ranges = yield* Effect.forEach(override ? [override] : dependencies, rangeOf)
    return ranges.find(versionOfRange) ?? ranges[0]
  })

  const installed = upward(installedIn)

  /** The nearest lockfile decides, even one that names no single release. */
  const lockfileAbove = upward(
    Effect.fnUntraced(function* (folder) {
      for (const [name, pattern] of Object.entries(LOCKFILES)) {
        const stored = yield* Effect.orElseSucceed(readTextIfExists(path.join(folder, name)), () => undefined)
        if (stored) return { release: lockedRelease(stored.text, pattern) }
      }
      return undefined
    })
  )

  const releaseOrRange = upward<string>(
    Effect.fnUntraced(function* (folder) {
      const own = yield* installedIn(folder)
      if (own !== undefined) return own
      const outer = yield* installed(folder)
      // With an install to go by, a manifest that cannot be read need not stop the scan.
      const declared = yield* Effect.catchIf(
        declaredIn(folder),
        () => outer !== undefined,
        () => Effect.succeed(outer)
      )
      // A tag such as "beta", or a catalog that a plugin supplies, says nothing until it is installed or locked.
      if (outer === undefined && declared !== undefined && /^(?:[a-z]+$|catalog:)/.test(declared))
        return (yield* lockfileAbove(folder))?.release ?? declared
      // A range that allows both versions is an answer too: no declaration further up may overrule it.
      if (declared === undefined || outer === undefined) return declared
      return versionOfRange(declared) !== versionOfRange(outer) && allows(declared, outer) ? outer : declared
    })
  )

  /** Most folders have nothing to say, which this learns with less work. */
  const nearestWithSay = upward(
    Effect.fnUntraced(function* (folder) {
      const disk = yield* Disk
      for (const name of ["package.json", "node_modules", ...DENO_CONFIGS])
        if (yield* hasEntry(disk, folder, name)) return folder
      return undefined
    })
  )
  const versionIn = memoized((folder) =>
    Effect.map(releaseOrRange(folder), (found) => (found === undefined ? undefined : versionOfRange(found)))
  )

  return (folder) => Effect.flatMap(nearestWithSay(folder), (home) => versionIn(home ?? folder))
}
