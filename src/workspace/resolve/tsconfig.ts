import * as path from "node:path"
import { cached } from "../../core/cached.ts"
import { isWithin } from "../../core/paths.ts"
import { type Files, firstOf, nearest } from "./files.ts"
import { asObject, type Manifest, stringsIn, targetsOf } from "./manifest.adapter.ts"
import { type FindPackage, splitSpecifier } from "./workspaces.ts"

/** A tsconfig with all that it inherits. Every path is absolute. */
export interface TsConfig {
  readonly baseUrl: string | undefined
  readonly paths: ReadonlyArray<readonly [pattern: string, targets: ReadonlyArray<string>]>
  /** The files that it lists, and the folders in which its `include` globs start. */
  readonly roots: ReadonlyArray<string>
  readonly references: ReadonlyArray<string>
  readonly options: Manifest
  readonly files: ReadonlyArray<string>
  readonly include: ReadonlyArray<string>
  readonly exclude: ReadonlyArray<string>
}

interface Layer {
  readonly folder: string
  readonly json: Manifest
}

/** Where `paths`, then `baseUrl`, send a specifier. As in TypeScript, only the pattern with the longest prefix counts. */
export function aliasTargets({ baseUrl, paths }: TsConfig, specifier: string): Array<string> {
  const matches = paths.flatMap(([pattern, targets]) => {
    const [prefix = "", suffix] = pattern.split("*")
    if (suffix === undefined) return pattern === specifier ? [{ rank: Infinity, targets }] : []
    if (!specifier.startsWith(prefix) || !specifier.slice(prefix.length).endsWith(suffix)) return []
    const star = specifier.slice(prefix.length, specifier.length - suffix.length)
    return [{ rank: prefix.length, targets: targets.map((target) => target.replace("*", () => star)) }]
  })
  const [best] = matches.toSorted((a, b) => b.rank - a.rank)
  return [...(best?.targets ?? []), ...(baseUrl === undefined ? [] : [path.join(baseUrl, specifier)])]
}

/** Gives the tsconfigs whose aliases apply to a file, best first. */
export function makeTsConfigLookup(files: Files, findPackage: FindPackage): (file: string) => ReadonlyArray<TsConfig> {
  const configAt = (target: string): string | undefined =>
    (target.endsWith(".json") ? [target] : [`${target}.json`, path.join(target, "tsconfig.json")]).find(files.manifest)

  const extended = (folder: string, specifier: string): string | undefined => {
    if (specifier.startsWith(".") || path.isAbsolute(specifier)) return configAt(path.resolve(folder, specifier))
    const { name, subpath } = splitSpecifier(specifier)
    const owner = findPackage(folder, name)
    if (!owner) return undefined
    const main = subpath === "." ? [...stringsIn(owner.manifest.tsconfig), "tsconfig.json"] : [subpath]
    return firstOf([...targetsOf(owner.manifest.exports, subpath), ...main], (target) =>
      configAt(path.join(owner.folder, target))
    )
  }

  /** A file, then what it extends, in the order in which they overrule one another. */
  function layersOf(file: string): Array<Layer> {
    const layers = new Map<string, Layer>()
    const pending = [file]
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (layers.has(next)) continue
      const layer = { folder: path.dirname(next), json: files.manifest(next) ?? {} }
      layers.set(next, layer)
      pending.push(...stringsIn(layer.json.extends).flatMap((specifier) => extended(layer.folder, specifier) ?? []))
    }
    return [...layers.values()]
  }

  const load = cached((file: string): TsConfig => {
    const layers = layersOf(file)
    const folder = path.dirname(file)
    const absolute = (base: string, written: string): string =>
      path.resolve(
        base,
        written.replace(/^\$\{configDir\}/, () => folder)
      )
    const setting = (read: (json: Manifest) => unknown) =>
      firstOf(layers, (layer) => (read(layer.json) === undefined ? undefined : { ...layer, value: read(layer.json) }))
    const pathsIn = (read: (json: Manifest) => unknown): Array<string> | undefined => {
      const found = setting(read)
      return found && stringsIn(found.value).map((written) => absolute(found.folder, written))
    }
    const [baseUrl] = pathsIn((json) => asObject(json.compilerOptions).baseUrl) ?? []
    const paths = setting((json) => asObject(json.compilerOptions).paths)
    const listed = pathsIn((json) => json.files)
    const included = pathsIn((json) => json.include) ?? (listed ? [] : [folder])
    return {
      options: Object.assign({}, ...layers.toReversed().map(({ json }) => asObject(json.compilerOptions))),
      files: listed ?? [],
      include: included,
      exclude: pathsIn((json) => json.exclude) ?? [],
      baseUrl,
      paths: Object.entries(asObject(paths?.value)).map(([pattern, targets]) => [
        pattern,
        stringsIn(targets).map((target) => absolute(baseUrl ?? paths?.folder ?? folder, target))
      ]),
      roots: [...(listed ?? []), ...included.map((glob) => glob.replace(/[\\/][^\\/]*[*?].*/, ""))],
      references: [layers[0]?.json.references]
        .flat()
        .flatMap((reference) => stringsIn(asObject(reference).path))
        .map((written) => absolute(folder, written))
        .map((target) => (target.endsWith(".json") ? target : path.join(target, "tsconfig.json")))
    }
  })

  const nearestConfig = nearest((folder) =>
    ["tsconfig.json", "jsconfig.json"].map((name) => path.join(folder, name)).find(files.manifest)
  )

  /** The nearest tsconfig and the projects that it refers to, but for those of other packages. */
  const candidatesIn = cached((folder: string): Array<TsConfig> => {
    const found = new Set(stringsIn(nearestConfig(folder)))
    for (const file of found) {
      for (const reference of load(file).references) {
        const home = path.dirname(reference)
        if (isWithin(files.packageAbove(home)?.folder ?? path.dirname(file), folder)) found.add(reference)
      }
    }
    return [...found].map(load)
  })

  return (file) => {
    const candidates = candidatesIn(path.dirname(file))
    const covering = candidates.filter(({ roots }) =>
      roots.some((root) => file === root || file.startsWith(root + path.sep))
    )
    // A file that no project lists, such as a script, is still run with the aliases around it.
    return covering.length > 0 ? covering : candidates
  }
}
