import * as Effect from "effect/Effect"
import * as path from "node:path"
import type { FileError } from "../core/errors.ts"
import { ancestry, isWithin, relativePath } from "../core/paths.ts"
import { Disk, readText } from "../platform/disk.adapter.ts"
import { Config, CONFIG_FILE } from "./config.ts"
import { globsBelow, rebaseGlob } from "./globs.ts"
import { decodeJson, type JsonDocument } from "./json.ts"

/** A config with all that it extends merged in. */
export interface LoadedConfig extends JsonDocument<Config> {
  /** Absolute, and in the order in which they apply. */
  readonly files: ReadonlyArray<string>
}

interface ConfigLayer extends JsonDocument<Config> {
  readonly file: string
}

/**
 * A config kept in `folder`, with its paths as they read from a project's `root`. Where the folder does not hold the
 * project, only a path that climbs by `../` starts there, and the others start at the root.
 */
export function seenFrom(root: string, folder: string, config: Config): Config {
  if (root === folder) return config
  const isAbove = isWithin(folder, root)
  const rebase = (globs: ReadonlyArray<string>): Array<string> =>
    globs.flatMap((glob) =>
      isAbove && !/^!?\.\.\//.test(glob) ? globsBelow(glob, relativePath(folder, root)) : rebaseGlob(glob, folder, root)
    )
  // A barrel with no leading dot may be an import specifier as well as a path.
  const barrelsFor = (barrel: string): Array<string> =>
    isAbove
      ? [...(barrel.startsWith(".") ? [] : [barrel]), `./${relativePath(root, path.resolve(folder, barrel))}`]
      : [rebaseGlob(barrel, folder, root)]
  const { ignore, roles, barrels, overrides } = config
  return {
    ...config,
    ...(ignore && { ignore: rebase(ignore) }),
    ...(roles && { roles: Object.fromEntries(Object.entries(roles).map(([role, globs]) => [role, rebase(globs)])) }),
    ...(barrels && { barrels: barrels.flatMap(barrelsFor) }),
    ...(overrides && { overrides: overrides.map((override) => ({ ...override, files: rebase(override.files) })) })
  }
}

function merge(base: Config, next: Config): Config {
  const joined = <A>(first?: ReadonlyArray<A>, second?: ReadonlyArray<A>): Array<A> | undefined =>
    (first ?? second) && [...(first ?? []), ...(second ?? [])]
  const roleGlobs = (role: "test" | "boundary"): ReadonlyArray<string> | undefined =>
    next.roles?.[role]?.flatMap((glob) => (glob === "..." ? (base.roles?.[role] ?? glob) : glob)) ?? base.roles?.[role]
  const [test, boundary] = [roleGlobs("test"), roleGlobs("boundary")]
  const [ignore, barrels] = [joined(base.ignore, next.ignore), joined(base.barrels, next.barrels)]
  const overrides = joined(base.overrides, next.overrides)
  // The later of two spellings of one rule wins, so an entry that is set again must move to the end.
  const inherited = Object.entries(base.rules ?? {}).filter(([id]) => !Object.hasOwn(next.rules ?? {}, id))
  const { extends: _extends, $schema: _schema, ...single } = { ...base, ...next }
  return {
    ...single,
    ...(single.rules && { rules: { ...Object.fromEntries(inherited), ...next.rules } }),
    ...(single.roles && { roles: { ...(test && { test }), ...(boundary && { boundary }) } }),
    ...(ignore && { ignore }),
    ...(barrels && { barrels }),
    ...(overrides && { overrides })
  }
}

/** The file that an entry of `extends` names: by its path from `folder`, or else in an installed package. */
const locate = Effect.fnUntraced(function* (name: string, folder: string) {
  const disk = yield* Disk
  const inPackages = /^\.\.?(?:\/|$)/.test(name)
    ? []
    : ancestry(folder).map((at) => path.join(at, "node_modules", name))
  for (const place of [path.resolve(folder, name), ...inPackages]) {
    for (const file of [place, `${place}.json`, path.join(place, CONFIG_FILE)]) {
      const kind = yield* disk.kind(file)
      if (kind !== undefined && kind !== "directory") return file
    }
  }
  return undefined
})

/** Adds `file` to `layers`, after what it extends. A file that two others extend applies once, before both. */
const collect: (
  file: string,
  layers: Map<string, ConfigLayer>,
  extenders: ReadonlyArray<string>
) => Effect.Effect<void, FileError, Disk> = Effect.fnUntraced(function* (file, layers, extenders) {
  const disk = yield* Disk
  const document = yield* decodeJson(file, (yield* readText(file)).text, Config, "error")
  const listed = document.value.extends ?? []
  // A package manager links a package in, and keeps that package's own dependencies beside the real folder.
  const real = listed.length === 0 && extenders.length === 0 ? file : yield* disk.realPath(file)
  const folder = path.dirname(file.includes(`${path.sep}node_modules${path.sep}`) ? real : file)
  for (const [index, name] of [listed].flat().entries()) {
    const place = typeof listed === "string" ? ["extends"] : ["extends", index]
    const found = yield* locate(name, folder)
    if (found === undefined) {
      const cause = /^[./]/.test(name) ? "does not exist" : "is neither a file nor in an installed package"
      return yield* document.errorAt(place, `it extends "${name}", which ${cause}.`)
    }
    const target = yield* disk.realPath(found)
    if ([...extenders, real].includes(target))
      return yield* document.errorAt(place, `it extends "${name}", which leads back to this file.`)
    if (!layers.has(target)) yield* collect(found, layers, [...extenders, real])
  }
  layers.set(real, { ...document, file })
})

/** A fault is told in the file that holds it. */
function errorIn(layers: ReadonlyArray<ConfigLayer>): LoadedConfig["errorAt"] {
  return (place, reason) => {
    const [key, member, ...rest] = place
    const overrides = layers.flatMap((layer) => (layer.value.overrides ?? []).map((_, index) => ({ layer, index })))
    const override = key === "overrides" ? overrides[Number(member)] : undefined
    if (override) return override.layer.errorAt(["overrides", override.index, ...rest], reason)
    const owner = layers.findLast(({ value }) => key === "rules" && Object.hasOwn(value.rules ?? {}, String(member)))
    return ((owner ?? layers.at(-1)) as ConfigLayer).errorAt(place, reason)
  }
}

/** Reads a config and those that it extends. Its paths are relative to its own folder. */
export const loadConfig = Effect.fnUntraced(function* (file: string) {
  const collected = new Map<string, ConfigLayer>()
  yield* collect(file, collected, [])
  const layers = [...collected.values()]
  const loaded: LoadedConfig = {
    value: layers.map((layer) => seenFrom(path.dirname(file), path.dirname(layer.file), layer.value)).reduce(merge),
    errorAt: errorIn(layers),
    files: layers.map((layer) => layer.file)
  }
  return loaded
})
