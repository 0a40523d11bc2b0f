import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as path from "node:path"
import intersects from "semver/ranges/intersects.js"
import minVersion from "semver/ranges/min-version.js"
import validRange from "semver/ranges/valid.js"
import { Disk, readTextIfExists } from "./disk.adapter.ts"
import { FileError } from "./errors.ts"
import { decodeJson } from "./json.ts"
import { memoized } from "./memoized.ts"
import { ancestry } from "./paths.ts"

/** `4-pre` is a 4.0 prerelease, whose names differ from both 3 and 4. */
export type EffectVersion = "3" | "4" | "4-pre" | "unknown"

export const majorOf = (version: EffectVersion): "3" | "4" | undefined =>
  version === "unknown" ? undefined : version === "3" ? "3" : "4"

type Lookup = Effect.Effect<EffectVersion | undefined, FileError, Disk>

/** Whether a version lookup may read this file. It belongs to another tool, and may be a template that is not valid yet. */
export const isManifest = (file: string): boolean => ["package.json", "pnpm-workspace.yaml", ".yarnrc.yml"].includes(path.basename(file))

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"]

/** Reads a path of keys from data that belongs to another tool, whose shape is not ours to insist on. */
const stringAt = (data: unknown, ...keys: ReadonlyArray<string>): string | undefined => {
  const value = keys.reduce((parent, key) => (parent as Record<string, unknown> | null | undefined)?.[key], data)
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined
}

/** The one major version that a version or range allows. */
export function versionOfRange(range: string): EffectVersion | undefined {
  // Nearly every range has this form, and semver would spend milliseconds on it.
  const [, major, zeros] = /^[~^]?([34])\.(?:(0\.0)-[\w.-]+|\d+\.\d+)$/.exec(range) ?? []
  if (major !== undefined) return major === "3" ? "3" : zeros ? "4-pre" : "4"
  const valid = validRange(range.replace(/^npm:effect@|^workspace:/, ""))
  if (valid === null) return undefined
  const allows = (versions: string): boolean => intersects(valid, versions, { includePrerelease: true })
  const lowest = minVersion(valid)
  if (lowest?.major === 4) return lowest.version.startsWith("4.0.0-") ? "4-pre" : "4"
  return lowest?.major === 3 && !allows(">=4.0.0") ? "3" : undefined
}

/** Finds the Effect version that code in a folder runs on: the installed one, else the declared one. */
export function makeVersionLookup(): (folder: string) => Lookup {
  const manifestIn = memoized((folder) => {
    const file = path.join(folder, "package.json")
    return Effect.flatMap(readTextIfExists(file), (stored) =>
      stored ? Effect.map(decodeJson(file, stored.text, Schema.Unknown, "ignore"), ({ value }) => value) : Effect.void
    )
  })

  const yamlAt = memoized(
    Effect.fnUntraced(function* (file: string) {
      const stored = yield* readTextIfExists(file)
      if (!stored) return undefined
      const { parseDocument } = yield* Effect.promise(() => import("yaml"))
      const document = parseDocument(stored.text, { uniqueKeys: false, merge: true })
      const [error] = document.errors
      if (error) return yield* new FileError({ file, reason: `not valid YAML: ${error.message.split(":\n")[0]}.` })
      return document.toJS({ maxAliasCount: -1 }) as unknown
    })
  )

  const versionIn = (folder: string): Lookup =>
    Effect.map(manifestIn(folder), (manifest) => {
      const version = stringAt(manifest, "version")
      return version === undefined ? undefined : versionOfRange(version)
    })

  /** pnpm, Yarn and Bun each keep catalogs in a place of their own. */
  const fromCatalog = Effect.fnUntraced(function* (folder: string, name: string) {
    const keys = name === "" || name === "default" ? [["catalog"], ["catalogs", "default"]] : [["catalogs", name]]
    for (const outer of ancestry(folder)) {
      const manifest = (yield* manifestIn(outer)) as { readonly workspaces?: unknown } | undefined
      const pnpm = yield* yamlAt(path.join(outer, "pnpm-workspace.yaml"))
      const yarn = yield* yamlAt(path.join(outer, ".yarnrc.yml"))
      const range = [pnpm, yarn, manifest, manifest?.workspaces]
        .flatMap((holder) => keys.map((key) => stringAt(holder, ...key, "effect")))
        .find((found) => found !== undefined)
      if (range !== undefined) return versionOfRange(range)
    }
    return undefined
  })

  /** `workspace:*` names a package of this repository, which sits beside the dependant or one of its parents. */
  const fromWorkspace = Effect.fnUntraced(function* (folder: string) {
    const disk = yield* Disk
    for (const outer of ancestry(folder)) {
      const children = yield* disk.list(outer).pipe(Effect.catchTag("FileError", () => Effect.succeed([])))
      const candidates = children.filter(({ kind }) => kind === "directory").map(({ name }) => path.join(outer, name, "effect"))
      for (const candidate of [path.join(outer, "effect"), ...candidates]) {
        if (stringAt(yield* manifestIn(candidate), "name") === "effect") return yield* versionIn(candidate)
      }
      if (children.some(({ name }) => name === ".git" || name === "pnpm-workspace.yaml")) break
    }
    return undefined
  })

  const declaredIn = Effect.fnUntraced(function* (folder: string) {
    const manifest = yield* manifestIn(folder)
    if (stringAt(manifest, "name") === "effect") return yield* versionIn(folder)
    let declared = false
    for (const field of DEPENDENCY_FIELDS) {
      const range = stringAt(manifest, field, "effect")
      if (range === undefined) continue
      declared = true
      const version = range.startsWith("catalog:")
        ? yield* fromCatalog(folder, range.slice("catalog:".length))
        : (versionOfRange(range) ?? (range.startsWith("workspace:") ? yield* fromWorkspace(folder) : undefined))
      if (version !== undefined) return version
    }
    // A range that allows both versions is an answer too: no package further up may overrule it.
    return declared ? "unknown" : undefined
  })

  const upward = (lookIn: (folder: string) => Lookup): ((folder: string) => Lookup) => {
    const search: (folder: string) => Lookup = memoized((folder) =>
      Effect.flatMap(lookIn(folder), (version) =>
        version !== undefined || path.dirname(folder) === folder ? Effect.succeed(version) : search(path.dirname(folder))
      )
    )
    return search
  }
  const installed = upward((folder) => versionIn(path.join(folder, "node_modules", "effect")))
  const declared = upward(declaredIn)

  return (folder) =>
    Effect.flatMap(installed(folder), (version) =>
      version ? Effect.succeed(version) : Effect.map(declared(folder), (found) => (found === "unknown" ? undefined : found))
    )
}
